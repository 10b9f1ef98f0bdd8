-- Each backtest's totals, and the three baselines', beside what a later census counted.
{{ config(tags=['of_baseline']) }}

with

actuals as (
    select
        profiles.*,
        totals.date as actual_date,
        year(totals.date)::integer as year,
        totals.population as actual,
        {{ decimal_year('totals.date') }} - {{ decimal_year('profiles.census_date') }} as elapsed
    from {{ ref('launch_profiles') }} as profiles
    inner join {{ ref('input_totals') }} as totals using (region_id, area_id)
    inner join {{ ref('input_censuses') }} using (region_id, date)
    where
        profiles.launch_id != 'current'
        and profiles.level != 'place'
        and totals.basis = 'census'
        and year(totals.date) - year(profiles.cutoff) between 1 and 30
    qualify totals.date = min(totals.date) over (partition by totals.region_id, year(totals.date))
),

baselines as (
    select
        launch_id,
        area_id,
        year,
        launch_population as no_change,
        greatest(
            launch_population
            + coalesce((launch_population - previous_population) / nullif(base_period, 0), 0)
            * elapsed,
            0
        ) as linear,
        launch_population * pow(
            coalesce(launch_population / nullif(previous_population, 0), 1),
            coalesce(elapsed / nullif(base_period, 0), 0)
        ) as exponential
    from actuals
    where not is_mid_decade
),

projections as (
    select
        method,
        launch_id,
        area_id,
        year,
        population as projected,
        false as is_baseline
    from {{ ref('method_totals') }}
    where scenario = 'baseline'
    union all by name
    select
        *,
        true as is_baseline
    from baselines
    unpivot (projected for method in (no_change, linear, exponential))
)

select
    projections.method,
    projections.is_baseline,
    actuals.launch_id,
    actuals.region_id,
    actuals.area_id,
    actuals.level,
    actuals.is_mid_decade,
    revisions.is_revised,
    year(actuals.cutoff)::integer as launch_year,
    actuals.year,
    actuals.year - launch_year as horizon,
    actuals.census_date,
    actuals.actual_date,
    actuals.size_class,
    if(actuals.is_mid_decade, actuals.base_population, actuals.launch_population)
        as launch_population,
    projections.projected,
    actuals.actual,
    100 * (projections.projected / nullif(actuals.actual, 0) - 1) as percent_error
from actuals
inner join projections using (launch_id, area_id, year)
left join {{ ref('revised_estimates') }} as revisions using (launch_id, region_id)
