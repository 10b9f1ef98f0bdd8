{% call publish('scenario, area_id, year', method='forecast') %}
select
    *,
    household_population / nullif(households, 0) as household_size
from {{ ref('households__totals') }}
{% endcall %}
