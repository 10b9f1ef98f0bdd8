-- The factor on all ages that meets each target of total fertility or life expectancy, and what is
-- reached. Life expectancy is the mean of the two sexes'.
with recursive

targets as (
    select
        assumptions.scenario,
        assumptions.region_id,
        assumptions.area_id,
        assumptions.measure,
        assumptions.year,
        assumptions.given + assumptions.launch_weight * if(
            assumptions.measure = 'tfr',
            list_sum(launch.birth_rates),
            {{ life_expectancy_of('launch', '1') }}
        ) as target
    from {{ ref('vr_assumptions') }} as assumptions
    inner join {{ ref('vr_areas') }} as areas using (area_id)
    inner join {{ ref('vr_forecast') }} as launch using (scenario, area_id)
    where assumptions.measure in ('tfr', 'life_expectancy') and launch.year = areas.launch_year
),

forecasts as (
    select
        targets.*,
        forecast.female_death_rates,
        forecast.male_death_rates,
        forecast.birth_rates
    from targets
    inner join {{ ref('vr_forecast') }} as forecast using (scenario, area_id, year)
),

-- Life expectancy falls by 8 to 20 years for each unit of the log factor, so steps that assume 14
-- close at least half of the gap. No target moves mortality more than twentyfold.
search as (
    select
        * exclude (birth_rates),
        0 as step,
        1::double as factor,
        {{ life_expectancy_of('forecasts', '1') }} as reached
    from forecasts
    where measure = 'life_expectancy'
    union all
    select
        search.* exclude (step, factor, reached),
        search.step + 1 as step,
        least(greatest(search.factor * exp((search.reached - search.target) / 14), 0.05), 20)
            as next_factor,
        {{ life_expectancy_of('search', 'next_factor') }} as reached
    from search
    where abs(search.reached - search.target) > 0.0005 and search.step < 40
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
from search
group by all
union all
select
    scenario,
    region_id,
    area_id,
    measure,
    year,
    target,
    -- A woman gives birth at most once a year.
    least(target / list_sum(birth_rates), 1 / list_max(birth_rates)) as factor,
    factor * list_sum(birth_rates) as reached
from forecasts
where measure = 'tfr'
