-- Households and housing units, by the householder's age as far as given.
with

published as (
    select
        area_id,
        date,
        any_value(value) filter (where measure = 'households') as households,
        any_value(value) filter (where measure = 'housing_units') as housing_units
    from {{ ref('published_figures') }}
    where measure in ('households', 'housing_units')
    group by all
    having households is not null
),

-- Housing units have no age. Beside ages, they may be in parts, on one row, or on every row.
own as (
    select
        area_id,
        date,
        age,
        households,
        if(
            min(housing_units) over dated >= sum(households) over dated,
            max(housing_units) over dated,
            sum(housing_units) over dated
        ) * {{ rake('households', 1, 'area_id, date') }} as housing_units
    from {{ ref('stg_households') }}
    window dated as (partition by area_id, date)
),

moved as (
    {{ on_todays_boundaries(own_or_published('own', 'published', ['date'])) }}
)

select
    region_id,
    area_id,
    level,
    date,
    age.age_start,
    age.age_end,
    sum(households * weight) as households,
    {{ sum_if_complete('housing_units') }} as housing_units
from moved
group by all
