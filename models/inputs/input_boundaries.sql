-- Each area's shapes. A file named boundaries holds over others, and then the last by name.
with

given as (
    {{ for_todays_areas(ref('stg_boundaries')) }}
)

select
    region_id,
    area_id,
    level,
    geometry
from given
qualify rank() over (
    partition by area_id order by source_file ilike 'boundaries.%' desc, source_file desc
) = 1
