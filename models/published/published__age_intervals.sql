-- The table behind age_intervals.
{{ config(tags=['by_area']) }}

{% call compact('method, area_id, year') %}
select
    method,
    scenario,
    area_id,
    year,
    {{ cells('age_start, population, lower_80, upper_80, lower_95, upper_95') }}
from {{ ref('method_age_intervals') }}
where launch_id = 'current'
group by all
{% endcall %}
