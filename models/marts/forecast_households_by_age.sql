{% call publish('scenario, area_id, year, age_start', method='forecast') %}
select
    *,
    nullif(age_start, 85) + 9 as age_end
from {{ ref('households__ages') }}
{% endcall %}
