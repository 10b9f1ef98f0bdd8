-- Modified-race totals for the base population.
with

published as (
    select
        area_id,
        date,
        sex,
        struct_pack(age_start, age_end) as age,
        race,
        struct_pack(low := value, high := value) as population
    from {{ ref('published_figures') }}
    where measure = 'race'
),

merged as (
    {{ own_or_published(ref('stg_race_controls'), 'published', ['date']) }}
),

moved as (
    {{ on_todays_boundaries('merged') }}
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
