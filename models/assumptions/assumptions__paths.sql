-- What each scenario assumes in each area and year from a method's launch on. A value is `given`
-- plus `own_weight` times the method's own, and so leads in a line from that to the first given
-- year, and on between given years. After the last it is held.
with

-- A scenario's rows replace the baseline's, and then a locality's rows replace its region's.
knots as (
    select
        launches.method,
        launches.step,
        greatest(launches.launch_year, launches.census_year) as launch_year,
        launches.horizon_year,
        scenarios.scenario,
        region_id,
        areas.area_id,
        given.measure,
        given.first_age,
        given.last_age,
        given.scenario as given_scenario,
        given.level = 'region' as is_shared,
        given.year,
        given.value,
        given.model
    from {{ ref('input_overrides') }} as given
    inner join {{ ref('launch_methods') }} as launches using (region_id)
    inner join {{ ref('launch_bases') }} as areas using (launch_id, region_id)
    inner join {{ ref('scenarios') }} as scenarios
        on given.scenario in (scenarios.scenario, 'baseline')
    where
        launches.is_current
        and launches.can_run
        and given.measure in launches.measures
        and (given.first_age is null or launches.follows_plans)
        and given.area_id in (areas.area_id, region_id)
    qualify rank() over (
        partition by
            launches.method, scenarios.scenario, areas.area_id, given.measure,
            given.first_age, given.last_age
        order by given_scenario != scenarios.scenario, is_shared
    ) = 1
),

brackets as (
    select
        knots.* exclude (year, value, model),  -- noqa: RF02
        years.year::integer as year,
        max(knots.year) filter (where knots.year <= years.year) as from_year,
        arg_max(knots.value, knots.year) filter (where knots.year <= years.year) as from_value,
        min(knots.year) filter (where knots.year > years.year) as to_year,
        arg_min(knots.value, knots.year) filter (where knots.year > years.year) as to_value,
        -- A model holds from its year on, and the first one from the launch.
        arg_min(knots.model, (knots.year > years.year, abs(knots.year - years.year))) as model
    from knots
    cross join unnest(generate_series(knots.launch_year, knots.horizon_year)) as years (year)
    group by all
),

progress as (
    select
        *,
        coalesce(from_year, launch_year) as since,
        coalesce((year - since) / (to_year - since), 0) as elapsed,
        -- A yearly method's launch year is past. A longer step takes the mean of its two ends.
        year = launch_year and step = 1 as is_past
    from brackets
)

select
    method,
    'current' as launch_id,
    scenario,
    region_id,
    area_id,
    measure,
    first_age,
    last_age,
    year,
    launch_year,
    given_scenario,
    is_shared,
    model,
    case when is_past then 1 when from_year is null then 1 - elapsed else 0 end as own_weight,
    if(is_past, 0, coalesce((1 - elapsed) * from_value, 0) + coalesce(elapsed * to_value, 0))
        as given
from progress
