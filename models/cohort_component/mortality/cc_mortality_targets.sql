-- The multiple of its region's death rates that gives an area its assumed life expectancy, the mean
-- of the two sexes'. It is read off life tables at a range of multiples.
with

overrides as (
    select * from {{ ref('cc_overrides') }}
    where measure = 'life_expectancy'
),

scaled_rates as (
    select
        rates.* exclude (mx),
        trials.trial / 20 as log_factor,
        rates.mx * exp(trials.trial / 20) as mx
    from {{ ref('cc_projected_death_rates') }} as rates
    semi join overrides using (launch_id, region_id)
    cross join generate_series(-60, 60) as trials (trial)
),

trial_tables as (
    {{ life_table('scaled_rates', ['region_id', 'year', 'log_factor']) }}
),

curve as (
    select
        region_id,
        year,
        log_factor,
        avg(ex) as life_expectancy,
        lead(avg(ex)) over (partition by region_id, year order by log_factor) - avg(ex) as gain
    from trial_tables
    where age_start = 0
    group by region_id, year, log_factor
),

at_launch as (
    select
        levels.area_id,
        curve.life_expectancy + curve.gain * (ln(levels.factor) - curve.log_factor) * 20
            as life_expectancy
    from {{ ref('cc_mortality_levels') }} as levels
    inner join {{ ref('cc_launches') }} as launches using (launch_id, region_id)
    inner join curve on levels.region_id = curve.region_id and launches.census_year = curve.year
    where levels.launch_id = 'current' and curve.gain is not null
    qualify row_number() over (
        partition by levels.area_id order by abs(ln(levels.factor) - curve.log_factor - 0.025)
    ) = 1
),

targets as (
    select
        overrides.launch_id,
        overrides.scenario,
        overrides.region_id,
        overrides.area_id,
        overrides.year,
        overrides.own_weight * at_launch.life_expectancy + overrides.target as target
    from overrides
    inner join at_launch using (area_id)
    where overrides.own_weight < 1
),

positions as (
    select
        targets.*,
        curve.log_factor,
        coalesce((targets.target - curve.life_expectancy) / nullif(curve.gain, 0), 0) as position,
        curve.life_expectancy,
        curve.gain
    from targets
    inner join curve using (region_id, year)
    where curve.gain is not null
),

-- A target beyond the range takes the nearest multiple within it.
solved as (
    select
        *,
        abs(life_expectancy + gain * least(greatest(position, 0), 1) - target) as gap
    from positions
)

select
    launch_id,
    scenario,
    region_id,
    area_id,
    year,
    target,
    arg_min(exp(log_factor + least(greatest(position, 0), 1) / 20), (gap, abs(log_factor)))
        as factor,
    min(gap) < 0.01 as is_met
from solved
group by all
