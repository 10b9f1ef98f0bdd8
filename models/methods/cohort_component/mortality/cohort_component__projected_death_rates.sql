-- A region's chance of surviving each age group changes by the mean of what its own trend and each
-- reference source foresee. With neither, its rates follow mortality_improvement.
{{ config(tags=['of_baseline']) }}

with

years as (
    select * exclude (scenario) from {{ ref('cohort_component__years') }}
    where scenario = 'baseline'
),

rates as (
    select
        *,
        exp(-span * mx) as survival
    from {{ ref('cohort_component__death_rates') }}
),

own_changes as (
    select
        years.launch_id,
        years.region_id,
        years.year,
        launch.sex,
        launch.age_start,
        (launch.survival - earlier.survival) / (launch.middle - earlier.middle)
        * (years.year - years.census_year) as change
    from rates as launch
    inner join rates as earlier using (launch_id, region_id, is_by_age, sex, age_start)
    inner join years using (launch_id, region_id)
    -- Tables that share their years, or of which either is a model schedule, show no trend.
    where
        is_by_age
        and launch.decades_back = 0
        and earlier.decades_back = 1
        and launch.middle - earlier.middle >= 5
),

changes as (
    select * from own_changes
    union all by name
    select * exclude (source) from {{ ref('cohort_component__reference_changes') }}
),

mean_changes as (
    select
        launch_id,
        region_id,
        year,
        sex,
        age_start,
        avg(change) as change
    from changes
    group by all
)

select
    years.launch_id,
    years.region_id,
    years.year,
    rates.sex,
    rates.age_start,
    rates.age_end,
    -- A straight line would take survival past 1: a rate stays from a quarter to twice its launch
    -- value.
    case
        when mean_changes.change is null
            then rates.mx * exp(
                (years.year - years.census_year)
                * {{ assumed_mortality_slope('if(age_start = 85, 90, age_start)') }}
            )
        when mean_changes.change = 0 then rates.mx
        else least(greatest(
            -ln(greatest(rates.survival + mean_changes.change, 0.000001)) / rates.span,
            rates.mx / 4
        ), rates.mx * 2)
    end as mx,
    mean_changes.change is not null as has_trend
from rates
cross join {{ ref('settings') }} as settings
inner join years using (launch_id, region_id)
left join mean_changes using (launch_id, region_id, year, sex, age_start)
where rates.decades_back = 0
