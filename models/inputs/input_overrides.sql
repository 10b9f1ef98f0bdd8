-- What each scenario assumes.
with

given as (
    {{ for_todays_areas(ref('stg_overrides')) }}
)

select
    scenario,
    region_id,
    area_id,
    level,
    year,
    measure,
    try_cast(value as double) as value,
    case when measure = 'migration_model' then value end as model,
    source_file,
    source_row
from given
