-- The backtests' errors in totals and in age groups, summarized by horizon and size class.
{{ config(tags=['of_baseline']) }}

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

age_bounds as (
    select * from {{ ref('method_age_intervals') }}
    where launch_id != 'current'
),

scored as (
    select
        totals.*,
        'total' as measure,
        intervals.lower_80,
        intervals.upper_80,
        intervals.lower_95,
        intervals.upper_95
    from totals
    inner join {{ ref('method_intervals') }} as intervals using (method, launch_id, area_id, year)
    union all by name
    select
        totals.* replace (projected_ages.projected as projected, counted_ages.population as actual),
        'age_group' as measure,
        intervals.lower_80,
        intervals.upper_80,
        intervals.lower_95,
        intervals.upper_95
    from totals
    inner join projected_ages using (method, launch_id, area_id, year)
    inner join counted_ages using (area_id, age_start)
    left join age_bounds as intervals
        using (method, launch_id, area_id, year, age_start)
    where totals.actual_date = counted_ages.date
)

select
    method,
    is_mid_decade,
    is_revised,
    launch_year,
    year - launch_year as horizon,
    measure,
    coalesce(scored.size_class, 'all') as size_class,
    count(*) as n,
    100 * avg(abs(projected / actual - 1)) as mape,
    100 * median(abs(projected / actual - 1)) as median_ape,
    100 * avg(projected / actual - 1) as bias,
    100 * avg((actual between lower_80 and upper_80)::integer) as coverage_80,
    100 * avg((actual between lower_95 and upper_95)::integer) as coverage_95,
    avg({{ interval_score('actual') }}) as interval_score
from scored
where actual > 0
group by
    method, is_mid_decade, is_revised, launch_year, year, measure, level, rollup(scored.size_class)
having level = 'locality' or scored.size_class is not null
