-- The table behind forecast_ranges.
{{ config(tags=['by_area']) }}

{% call compact('area_id, year, is_scored') %}
select
    scenario,
    area_id,
    year,
    {{ is_scored('scenario, area_id') }},
    {{ cells('measure, population, lower_80, upper_80, lower_95, upper_95') }}
from {{ ref('ranges__areas') }}
where {{ method_is_listed("'forecast'") }}
group by scenario, area_id, year
{% endcall %}
