-- The table behind forecast_by_age.
{{ config(tags=['by_area']) }}

{% call compact('area_id, year, sex', 'populations, counts') %}
select * rename (population as populations, persons as counts)
from (
    select * from {{ ref('locality_single_ages') }}
    union all by name
    select * from {{ ref('region_single_ages') }}
)
{% endcall %}
