-- People in group quarters, in the detail that they came in.
with

moved as (
    {{ on_todays_boundaries(ref('stg_group_quarters')) }}
)

select
    region_id,
    area_id,
    level,
    date,
    type,
    sex,
    age.age_start,
    age.age_end,
    race,
    sum({{ midpoint('population') }} * weight) as population
from moved
group by all
