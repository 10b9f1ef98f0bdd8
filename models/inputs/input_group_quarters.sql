-- People in group quarters, in the detail that they came in.
with

published as (
    select
        area_id,
        date,
        type,
        struct_pack(low := value, high := value) as population
    from {{ ref('published_figures') }}
    where measure = 'group_quarters'
),

merged as (
    {{ own_or_published(ref('stg_group_quarters'), 'published', ['date']) }}
),

moved as (
    {{ on_todays_boundaries('merged') }}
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
