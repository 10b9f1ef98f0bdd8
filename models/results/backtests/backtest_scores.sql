-- The backtests' errors in totals and in age groups, summarized by horizon and size class.
with

totals as (
    select * from {{ ref('backtest_totals') }}
),

counted_ages as (
    select
        area_id,
        date,
        age_start,
        sum(population) as population
    from {{ ref('input_age_groups') }}
    where basis = 'census' and level = 'locality'
    group by all
),

projected_ages as (
    select
        method,
        launch_id,
        area_id,
        year,
        age_start,
        sum(population) as projected
    from {{ ref('method_ages') }}
    where launch_id != 'current' and scenario = 'baseline'
    group by all
    union all
    -- A baseline keeps the age structure of its launch.
    select
        totals.method,
        totals.launch_id,
        totals.area_id,
        totals.year,
        counted_ages.age_start,
        coalesce(
            counted_ages.population * totals.projected / nullif(totals.launch_population, 0), 0
        ) as projected
    from totals
    inner join counted_ages
        on totals.area_id = counted_ages.area_id and totals.census_date = counted_ages.date
    where totals.is_baseline
),

errors as (
    select
        totals.method,
        totals.launch_year,
        totals.horizon,
        'total' as measure,
        totals.level,
        totals.size_class,
        totals.percent_error,
        totals.actual between intervals.lower_80 and intervals.upper_80 as is_within_80,
        totals.actual between intervals.lower_95 and intervals.upper_95 as is_within_95
    from totals
    inner join {{ ref('method_intervals') }} as intervals using (method, launch_id, area_id, year)
    union all by name
    select
        totals.method,
        totals.launch_year,
        totals.horizon,
        'age_group' as measure,
        totals.level,
        totals.size_class,
        100 * (projected_ages.projected / nullif(counted_ages.population, 0) - 1) as percent_error
    from totals
    inner join projected_ages using (method, launch_id, area_id, year)
    inner join counted_ages using (area_id, age_start)
    where totals.actual_date = counted_ages.date
)

select
    method,
    launch_year,
    horizon,
    measure,
    coalesce(errors.size_class, 'all') as size_class,
    count(*) as n,
    avg(abs(percent_error)) as mape,
    median(abs(percent_error)) as median_ape,
    avg(percent_error) as bias,
    100 * avg(is_within_80::integer) as coverage_80,
    100 * avg(is_within_95::integer) as coverage_95
from errors
where percent_error is not null
group by method, launch_year, horizon, measure, level, rollup(errors.size_class)
having level = 'locality' or errors.size_class is not null
