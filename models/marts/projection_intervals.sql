{% call publish('method, scenario, area_id, year, coverage') %}
select
    *,
    {{ is_scored('method, scenario, area_id') }},
    {{ each_coverage() }}
from (
    select * from {{ ref('method_intervals') }}
    where launch_id = 'current'
    union all by name
    select * from {{ ref('place_intervals') }}
)
{% endcall %}
