-- How the user wants each area's students taken out.
with

given as (
    {{ for_todays_areas(ref('stg_college_areas')) }}
)

select
    region_id,
    area_id,
    level,
    treatment
from given
