-- Intervals for the current projections and for every scored backtest. The national parameters give
-- each a spread by horizon, size and growth; the errors known at its launch then set the level.
with

scored as (
    select * from {{ ref('backtest_totals') }}
),

projections as (
    select
        method,
        launch_id,
        scenario,
        area_id,
        year,
        population
    from {{ ref('method_totals') }}
    where launch_id = 'current'
    union all by name
    select
        method,
        launch_id,
        'baseline' as scenario,
        area_id,
        year,
        projected as population,
        actual,
        actual_date
    from scored
),

spreads as (
    select
        projections.*,
        profiles.cutoff,
        profiles.size_class,
        profiles.growth_class,
        parameters.widening_95,
        projections.year - year(profiles.census_date) as since_census,
        -- An estimate is itself in error: it removes only about half of the years that it covers.
        since_census - if(
            projections.method in ('ensemble', 'forecast', 'hamilton_perry'),
            least(year(profiles.base_date) - year(profiles.census_date), since_census) / 2,
            0
        ) as horizon,
        pow(greatest(horizon, 0) / 10, parameters.horizon_power)
        * if(profiles.level = 'region', parameters.region_factor, 1) * (
            parameters.intercept
            + parameters.smallness * profiles.smallness
            + parameters.volatility * profiles.volatility
        ) as spread
    from projections
    inner join {{ ref('launch_profiles') }} as profiles using (launch_id, area_id)
    inner join {{ ref('interval_parameters') }} as parameters
        on parameters.method
            = if(projections.method in ('ensemble', 'forecast'), 'ensemble', 'hamilton_perry')
),

known_errors as (
    select
        cutoffs.cutoff,
        spreads.method,
        spreads.launch_id,
        spreads.size_class,
        spreads.growth_class,
        spreads.size_class = 'regions' as is_region,
        abs(ln((spreads.population + 1) / (spreads.actual + 1))) / spreads.spread as score
    from (select distinct launches.cutoff from {{ ref('launches') }} as launches) as cutoffs
    inner join spreads on cutoffs.cutoff >= spreads.actual_date
    -- The last census scores every earlier launch once, each at its own horizon.
    qualify spreads.year = max(spreads.year) over (partition by cutoffs.cutoff, spreads.area_id)
),

multipliers as (
    select
        cutoff,
        method,
        is_region,
        size_class,
        growth_class,
        quantile_cont(score, [0.8, 0.95]) as quantiles
    from known_errors
    group by cutoff, method, is_region, rollup((size_class, growth_class))
    -- The errors of one launch share that decade's surprises, and 200 put ten beyond the 95% bound.
    having count(distinct launch_id) >= 2 and count(*) >= 200 and quantiles[1] > 0
),

widths as (
    select
        spreads.*,
        coalesce(by_class.quantiles, overall.quantiles, [1, spreads.widening_95]) as multiples,
        if(overall.quantiles is null and by_class.quantiles is null, 'national', 'backtests')
            as calibration,
        -- The cap, a factor of twenty, is reached only by areas of a few people.
        exp(least(spreads.spread * multiples[1], 3)) as factor_80,
        exp(least(spreads.spread * multiples[2], 3)) as factor_95
    from spreads
    left join multipliers as by_class using (cutoff, method, size_class, growth_class)
    left join multipliers as overall
        on
            spreads.cutoff = overall.cutoff
            and spreads.method = overall.method
            and (spreads.size_class = 'regions') = overall.is_region
            and overall.size_class is null
),

bounds as (
    select
        *,
        least(greatest((population + 1) / factor_80 - 1, 0), population) as lower_80,
        least(greatest((population + 1) / factor_95 - 1, 0), population) as lower_95,
        (population + 1) * factor_80 - 1 - lower_80 as width_80,
        (population + 1) * factor_95 - 1 - lower_95 as width_95
    from widths
)

select
    method,
    launch_id,
    scenario,
    area_id,
    year,
    calibration,
    horizon,
    spread,
    population,
    lower_80,
    -- A falling projection must not narrow its interval.
    greatest(lower_80 + max(width_80) over so_far, population) as upper_80,
    lower_95,
    greatest(lower_95 + max(width_95) over so_far, upper_80) as upper_95
from bounds
window so_far as (partition by method, launch_id, scenario, area_id order by year)
