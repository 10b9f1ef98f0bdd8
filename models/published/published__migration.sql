-- The table behind forecast_migration.
{{ config(tags=['by_area']) }}

{% call compact('area_id, year, sex') %}
with

migrants as (
    select * from {{ ref('forecast__ages') }}
    where launch_id = 'current'
    union all by name
    select * from {{ ref('region_migration') }}
)

select
    scenario,
    area_id,
    year,
    migrants.sex,
    {{ cells('age_start, net_migration') }}
from migrants
semi join (
    select * from {{ ref('forecast__components') }}
    where launch_id = 'current'
) using (scenario, area_id, year)
group by all
{% endcall %}
