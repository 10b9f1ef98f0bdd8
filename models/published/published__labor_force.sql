-- The table behind forecast_labor_force.
{{ config(tags=['by_area']) }}

{% call compact('area_id, year') %}
select
    scenario,
    area_id,
    year,
    {{ cells('sex, age_start, labor_force') }}
from {{ ref('labor__ages') }}
where {{ method_is_listed("'forecast'") }}
group by all
{% endcall %}
