-- What each scenario assumes for each area, at the launch and every fifth year. The assumed value
-- is own_weight times the method's own value, plus target; step_ columns are five-year means.
with

launches as (
    select * from {{ ref('cc_launches') }}
    where launch_id = 'current' and missing_input is null
),

overrides as (
    select * from {{ ref('input_overrides') }}
    where measure in ('tfr', 'life_expectancy', 'net_migration', 'migration_scale')
),

years as (
    select
        region_id,
        census_year,
        unnest(generate_series(census_year, horizon_year))::integer as year
    from launches
),

neighbors as (
    select
        years.*,
        given.scenario,
        given.area_id,
        given.measure,
        max(given.year) filter (where given.year <= years.year) as last_year,
        arg_max(given.value, given.year) filter (where given.year <= years.year) as last_target,
        min(given.year) filter (where given.year > years.year) as next_year,
        arg_min(given.value, given.year) filter (where given.year > years.year) as next_target
    from overrides as given
    inner join years using (region_id)
    group by all
),

progress as (
    select
        *,
        coalesce(
            (year - coalesce(last_year, census_year))
            / (next_year - coalesce(last_year, census_year)),
            0
        ) as elapsed
    from neighbors
),

yearly as (
    select
        *,
        if(last_year is null, 1 - elapsed, 0) as own_weight,
        (1 - elapsed) * coalesce(last_target, 0) + elapsed * coalesce(next_target, 0) as target
    from progress
),

paths as (
    select
        *,
        avg(own_weight) over step as step_own_weight,
        avg(target) over step as step_target
    from yearly
    window step as (partition by scenario, area_id, measure order by year rows 4 preceding)
    qualify (year - census_year) % 5 = 0
),

-- A scenario's rows hold over the baseline's, and then a locality's over its region's.
chosen as (
    select
        scenarios.scenario,
        areas.area_id,
        given.measure,
        given.scenario as given_scenario,
        given.area_id as given_area_id
    from {{ ref('scenarios') }} as scenarios
    inner join overrides as given on given.scenario in (scenarios.scenario, 'baseline')
    inner join {{ ref('launch_bases') }} as areas
        on given.region_id = areas.region_id and given.area_id in (areas.area_id, areas.region_id)
    where areas.launch_id = 'current'
    qualify row_number() over (
        partition by scenarios.scenario, areas.area_id, given.measure
        order by given.scenario = scenarios.scenario desc, given.area_id = areas.area_id desc
    ) = 1
)

select
    'current' as launch_id,
    chosen.scenario,
    paths.region_id,
    chosen.area_id,
    chosen.measure,
    paths.year,
    paths.own_weight,
    paths.target,
    paths.step_own_weight,
    paths.step_target
from chosen
inner join paths
    on
        chosen.given_scenario = paths.scenario
        and chosen.given_area_id = paths.area_id
        and chosen.measure = paths.measure
-- A region's net migration is shared among its localities in each step, not repeated in each.
where chosen.measure != 'net_migration' or chosen.area_id = chosen.given_area_id
