-- The factor on all ages that meets each target of total fertility or life expectancy, and what is
-- reached. Life expectancy is the mean of the two sexes'.
with recursive

-- The launch year is here too, as the point that the targets lead away from.
forecasts as (
    select
        forecast.*,
        areas.launch_year
    from {{ ref('vr_forecast') }} as forecast
    inner join {{ ref('vr_areas') }} as areas using (area_id)
    where forecast.year >= areas.launch_year
),

with_mortality_target as (
    select forecasts.*
    from forecasts
    semi join {{ ref('vr_assumptions') }} as assumptions
        on
            forecasts.scenario = assumptions.scenario
            and forecasts.area_id = assumptions.area_id
            and assumptions.measure = 'life_expectancy'
),

death_rates as (
    {{ death_rates_by_age('with_mortality_target') }}
),

ages as materialized (
    select
        *,
        first_value(rate) over by_age as infant_rate,
        sum(rate) over by_age - rate - infant_rate as hazard
    from death_rates
    window by_age as (partition by scenario, area_id, year, sex order by age)
),

untargeted as (
    select
        scenario,
        area_id,
        year,
        'life_expectancy' as measure,
        {{ life_expectancy_of('ages', '1') }} as value,
        null::double as highest_factor
    from ages
    group by all
    union all
    select
        scenario,
        area_id,
        year,
        'tfr' as measure,
        list_sum(birth_rates) as value,
        -- A woman gives birth at most once a year.
        1 / list_max(birth_rates) as highest_factor
    from forecasts
),

targets as (
    select
        assumptions.scenario,
        assumptions.region_id,
        assumptions.area_id,
        assumptions.measure,
        assumptions.year,
        assumptions.given + assumptions.launch_weight * launch.value as target,
        untargeted.value as forecast,
        untargeted.highest_factor
    from {{ ref('vr_assumptions') }} as assumptions
    inner join untargeted using (scenario, area_id, measure, year)
    inner join {{ ref('vr_areas') }} as areas using (area_id)
    inner join untargeted as launch using (scenario, area_id, measure)
    where launch.year = areas.launch_year
),

-- Life expectancy falls by 8 to 20 years for each unit of the log factor, so steps that assume 14
-- close at least half of the gap. No target moves mortality more than twentyfold.
{%- set wanted = 'steps.factor * exp((steps.reached - steps.target) / 14)' %}
{%- set factor = 'least(greatest(' ~ wanted ~ ', 0.05), 20)' %}
steps as (
    select
        * exclude (forecast, highest_factor),
        0 as step,
        1::double as factor,
        forecast as reached
    from targets
    where measure = 'life_expectancy'
    union all
    select
        steps.* exclude (step, factor, reached),
        steps.step + 1 as step,
        any_value({{ factor }}) as factor,
        {{ life_expectancy_of('ages', factor) }} as reached
    from steps
    inner join ages using (scenario, area_id, year)
    where abs(steps.reached - steps.target) > 0.001 and steps.step < 25
    group by all
)

select
    scenario,
    region_id,
    area_id,
    measure,
    year,
    target,
    arg_max(factor, step) as factor,
    arg_max(reached, step) as reached
from steps
group by all
union all
select
    scenario,
    region_id,
    area_id,
    measure,
    year,
    target,
    least(target / forecast, highest_factor) as factor,
    factor * forecast as reached
from targets
where measure = 'tfr'
