{% call publish('area_id, date') %}
select
    *,
    year(date)::integer as year
from {{ ref('input_totals') }}
{% endcall %}
