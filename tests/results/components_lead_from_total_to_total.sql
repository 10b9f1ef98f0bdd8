-- A method that gives components has one step to each of its totals after the launch. The step's
-- events account for its change, and it starts and ends on the method's totals.
{{ config(tags=['by_scenario', 'by_area']) }}

with

steps as (
    select * from ({{ union_outputs('components') }})
    where launch_id = 'current'
),

totals as (
    select
        totals.*,
        lag(totals.population)
            over (partition by method, totals.scenario, totals.area_id order by totals.year)
            as previous
    from {{ ref('method_totals') }} as totals
    inner join {{ ref('launch_methods') }} as launches using (method, launch_id, region_id)
    where
        launch_id = 'current'
        and totals.level != 'place'
        and method in {{ sql_literal(methods_giving('components') | list) }}
    qualify previous is not null or launches.starts_from = 'components'
),

checks as (
    select
        method,
        scenario,
        area_id,
        year,
        unnest(['steps', 'start', 'events', 'end']) as checked,
        unnest([
            1,
            coalesce(totals.previous, steps.population_start),
            steps.population_start + steps.births - steps.deaths + steps.net_migration
            + steps.adjustment,
            totals.population
        ]) as expected,
        unnest([
            count(steps.year) over (partition by method, scenario, area_id, year),
            steps.population_start,
            steps.population_end,
            steps.population_end
        ]) as actual
    from totals
    full join steps using (method, scenario, area_id, year)
)

select
    *,
    actual - expected as gap
from checks
where not coalesce(abs(gap) < 0.01, false)
