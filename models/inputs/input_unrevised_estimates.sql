-- The Census Bureau's estimates as they stood before a later census revised them, where the folder
-- has both and the user has no figure. A total has no sex or age.
with

own as (
    select
        area_id,
        date,
        'unrevised_population' as measure
    from {{ ref('stg_population_totals') }}
    union distinct
    select
        area_id,
        date,
        'unrevised_ages' as measure
    from {{ ref('stg_population_by_age') }}
),

published as (
    select figures.* from {{ ref('published_figures') }} as figures
    anti join own using (area_id, date, measure)
    where starts_with(figures.measure, 'unrevised')
),

moved as (
    {{ on_todays_boundaries('published') }}
)

select
    region_id,
    area_id,
    level,
    date,
    sex,
    if(sex is null, null, least(age_start // 5 * 5, 85)) as age_start,
    sum(value * weight) as population
from moved
group by all
