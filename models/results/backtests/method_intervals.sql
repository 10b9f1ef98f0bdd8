-- Intervals for the current projections and for every scored backtest. The ensemble's and the
-- forecast's come from range_widths. For other methods, national parameters give a
-- spread by horizon, size and growth, and the errors known at the launch then set the level.
{{ config(tags=['by_scenario']) }}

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

localities as (
    select
        method,
        launch_id,
        scenario,
        region_id as area_id,
        area_id as locality_id,
        year,
        population,
        0 as age_width,
        0 as own_width
    from {{ ref('method_totals') }}
    where method in ('ensemble', 'forecast') and level = 'locality'
),

regions as (
    {{ summed_spread('localities', 'method, launch_id, scenario, area_id, year') }}
),

spreads as (
    select
        projections.*,
        profiles.cutoff,
        profiles.size_class,
        profiles.growth_class,
        profiles.is_mid_decade,
        method in ('ensemble', 'forecast') as is_ensemble,
        if(is_ensemble, constants.range_widening_95, parameters.widening_95) as widening_95,
        year - year(profiles.census_date) as since_census,
        -- For Hamilton-Perry, an estimate removes about half of the years that it covers.
        since_census - least(year(profiles.base_date) - year(profiles.census_date), since_census)
        * if(method = 'hamilton_perry', 0.5, 0) as horizon,
        if(
            is_ensemble,
            coalesce(regions.spread, {{ own_spread() }}),
            pow(greatest(horizon, 0) / 10, parameters.horizon_power)
            * if(profiles.level = 'region', parameters.region_factor, 1) * (
                parameters.intercept
                + parameters.smallness * profiles.smallness
                + parameters.volatility * profiles.volatility
            )
        ) as spread
    from projections
    inner join {{ ref('launch_profiles') }} as profiles using (launch_id, area_id)
    left join {{ ref('range_widths') }} using (launch_id, area_id, year)
    left join regions using (method, launch_id, scenario, area_id, year)
    cross join {{ ref('interval_parameters') }} as parameters
    cross join {{ ref('constants') }} as constants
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
    where not spreads.is_ensemble and not spreads.is_mid_decade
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
        coalesce(
            by_class.quantiles,
            overall.quantiles,
            [1, spreads.widening_95]
        ) as multiples,
        if(overall.quantiles is null and by_class.quantiles is null, 'national', 'backtests')
            as calibration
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
        method,
        launch_id,
        scenario,
        area_id,
        year,
        calibration,
        spread,
        population,
        {{ interval_bounds('multiples[1] * spread', 'multiples[2] * spread') }}
    from widths
)

{{ never_narrower('bounds', 'method, launch_id, scenario, area_id') }}
