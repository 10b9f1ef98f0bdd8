-- Overrides, planned changes and controls that are possible, but beyond what any projection
-- assumes.
{{ config(materialized='ephemeral') }}
with

sizes as (
    select sizes.* from {{ ref('area_sizes') }} as sizes
    cross join {{ ref('input_gate') }}
),

limits (measure, lowest, highest) as (
    values
    ('tfr', 0.5, 5),
    ('life_expectancy', 55, 100),
    ('migration_scale', 0, 4),
    ('immigration_scale', 0, 4)
),

overrides as (
    select
        * exclude (value),
        try_cast(value as double) as value
    from {{ ref('stg_overrides') }}
)

select
    overrides.measure as kind,
    overrides.source_file,
    overrides.source_row,
    overrides.area_id,
    abs(overrides.value) as oddness,
    format(
        'is assumed to have a {} of {:g} in {}, where {:g} to {:g} is usual.',
        overrides.measure, overrides.value, overrides.year,
        limits.lowest::double, limits.highest::double
    ) as doubt
from overrides
inner join limits using (measure)
where overrides.value not between limits.lowest and limits.highest
union all
select
    overrides.measure as kind,
    overrides.source_file,
    overrides.source_row,
    area_id,
    abs(overrides.value) as oddness,
    format(
        'is assumed to have {:,} net migrants a year in {}, but has {:,} people.',
        overrides.value::bigint, overrides.year, sizes.population::bigint
    ) as doubt
from overrides
inner join sizes using (area_id)
where overrides.measure = 'net_migration' and abs(overrides.value) > 0.06 * sizes.population + 20
union all
select
    'plan' as kind,
    plans.source_file,
    plans.source_row,
    area_id,
    abs(plans.value) as oddness,
    format(
        'has a planned change of {:,} in {}, but {:,} people.',
        plans.value::bigint, plans.year, sizes.population::bigint
    ) as doubt
from {{ ref('stg_planned_changes') }} as plans
inner join sizes using (area_id)
where oddness > sizes.population + 20
union all
select
    'control' as kind,
    controls.source_file,
    controls.source_row,
    area_id,
    -- A boom does not last for the decades that a control looks ahead.
    {{ oddness_of_change(
        'sizes.population', 'controls.population', 'abs(controls.year - sizes.year) / 2'
    ) }} as oddness,
    format(
        'has a control of {:,} for {}, but {:,} people in {}.',
        controls.population::bigint, controls.year, sizes.population::bigint, sizes.year
    ) as doubt
from {{ ref('stg_controls') }} as controls
inner join sizes using (area_id)
where oddness > 1
