-- Death and birth rates before any target, with the share that each has in its region's rate.
{{ config(tags=['by_scenario']) }}

with

rates as (
    select
        levels.* exclude (factor),  -- noqa: RF02
        'life_expectancy' as measure,
        region_rates.year,
        region_rates.sex,
        region_rates.age_start,
        region_rates.age_end,
        region_rates.mx * levels.factor as rate,
        -- The region has a life table of its own.
        (levels.area_id = region_id)::double as share
    from {{ ref('cohort_component__mortality_levels') }} as levels
    inner join {{ ref('cohort_component__projected_death_rates') }} as region_rates
        using (launch_id, region_id)
    union all by name
    select
        launch_id,
        region_id,
        fertility.area_id,
        'tfr' as measure,
        years.year,
        'female' as sex,
        fertility.age_start,
        fertility.age_start + 4 as age_end,
        fertility.rate,
        {{ rake('women', 1, 'launch_id, region_id, year, age_start') }} as share
    from {{ ref('cohort_component__repaired_fertility') }} as fertility
    inner join {{ ref('cohort_component__years') }} as years using (launch_id, region_id)
    where years.scenario = 'baseline'
)

select
    'cohort_component' as method,
    years.scenario,
    rates.*
from rates
inner join {{ ref('cohort_component__years') }} as years using (launch_id, region_id, year)
