-- The table behind age_intervals.
{{ config(tags=['by_area']) }}

{% call compact('method, area_id, year, is_scored') %}
select
    method,
    scenario,
    area_id,
    year,
    {{ is_scored('method, scenario, area_id') }},
    {{ cells('age_start, population, lower_80, upper_80, lower_95, upper_95') }}
from {{ ref('method_age_intervals') }}
where launch_id = 'current'
group by method, scenario, area_id, year
{% endcall %}
