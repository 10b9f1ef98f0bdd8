{% call publish('method, scenario, area_id, year, coverage') %}
select
    *,
    unnest([0.8, 0.95])::double as coverage,
    unnest([lower_80, lower_95]) as lower_bound,
    unnest([upper_80, upper_95]) as upper_bound
from (
    select * from {{ ref('method_intervals') }}
    where launch_id = 'current'
    union all by name
    select * from {{ ref('place_intervals') }}
)
{% endcall %}
