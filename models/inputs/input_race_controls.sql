-- Modified-race totals for the base population.
with

moved as (
    {{ on_todays_boundaries(ref('stg_race_controls')) }}
)

select
    region_id,
    area_id,
    level,
    date,
    sex,
    age.age_start,
    age.age_end,
    race,
    sum({{ midpoint('population') }} * weight) as population
from moved
group by all
