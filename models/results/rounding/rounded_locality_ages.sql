-- The current launch's cells in whole persons, which add up to each locality's rounded total.
{{ config(tags=['by_scenario', 'by_area']) }}

with

-- The cells are sorted by one number, which is quicker than by their keys of text.
totals as materialized (
    select
        *,
        row_number() over () as total_number
    from {{ ref('rounded_totals') }}
),

cells as (
    select
        totals.total_number,
        ages.sex,
        ages.age_start,
        ages.population,
        {{ round_to_total(
            'ages.population', 'totals.persons', 'totals.total_number', 'ages.age_start, ages.sex'
        ) }} as persons
    from {{ ref('method_ages') }} as ages
    inner join totals using (method, launch_id, scenario, area_id, year)
)

select
    totals.method,
    totals.scenario,
    totals.region_id,
    totals.area_id,
    totals.year,
    cells.* exclude (total_number)  -- noqa: RF02
from cells
inner join totals using (total_number)
