-- Each layer's places and balance, which add up to their locality. A control sets both of a place's
-- bounds. It is reached along a line, and after the last the place grows as it would have.
{{ config(tags=['by_scenario', 'by_area']) }}

with

uncontrolled as materialized (
    select * from {{ ref('places__uncontrolled') }}
),

controlled as (
    select * from uncontrolled  -- noqa: RF02
    semi join {{ ref('places__controls') }} using (scenario, locality_id, area_id)
),

lines as (
    select
        scenario,
        locality_id,
        area_id,
        controlled.year,
        coalesce(
            max(controls.year) filter (where controls.year <= controlled.year),
            controlled.launch_year
        ) as from_year,
        coalesce(
            arg_max(controls.population, controls.year)
            filter (where controls.year <= controlled.year),
            controlled.people
        ) as start,
        min(controls.year) filter (where controls.year > controlled.year) as to_year,
        arg_min(controls.population, controls.year) filter (where controls.year > controlled.year)
            as target
    from controlled
    inner join {{ ref('places__controls') }} as controls using (scenario, locality_id, area_id)
    group by
        scenario, locality_id, area_id, controlled.year, controlled.launch_year, controlled.people
),

paths as (
    select
        scenario,
        locality_id,
        area_id,
        year,
        coalesce(
            lines.start + (lines.target - lines.start) * (year - lines.from_year)
            / (lines.to_year - lines.from_year),
            lines.start * controlled.free / nullif(first(controlled.free) over since, 0),
            lines.start
        ) as control,
        controlled.free + coalesce(controlled.moved, 0) as without_control
    from lines
    inner join controlled using (scenario, locality_id, area_id, year)
    window since as (partition by scenario, locality_id, area_id, lines.from_year order by year)
),

baseline as (
    select * exclude (scenario) from paths
    where scenario = 'baseline'
),

-- A scenario without controls of its own differs from the baseline as it would without any.
pinned as (
    select
        uncontrolled.*,
        coalesce(own.control, baseline.control + greatest(
            uncontrolled.free + coalesce(uncontrolled.moved, 0) - baseline.without_control,
            -baseline.control
        )) as control
    from uncontrolled
    left join paths as own using (scenario, locality_id, area_id, year)
    left join baseline using (locality_id, area_id, year)
),

bounds as (
    select
        scenario,
        region_id,
        locality_id,
        layer,
        area_id,
        year,
        locality_population as total,
        greatest(free, 0) as weight,
        coalesce(control, lowest) as lowest,
        coalesce(control, highest) as highest,
        coalesce(control, lowest) > capacity + 0.5 as is_over_capacity
    from pinned
)

select * exclude (total, weight) rename (part as population)
from ({{ share_within_bounds('bounds', 'scenario, locality_id, layer, year') }})
