-- Each group's ages, where all the areas in its total have them.
{{ config(tags=['by_scenario']) }}

with

ages as (
    select * from {{ ref('rounded_ages') }}
    union all by name
    select
        'forecast' as method,
        place_cells.scenario,
        area_id,
        place_cells.year,
        {{ cell_keys() }},
        unnest(place_cells.population) as population,
        unnest(place_cells.persons) as persons
    from {{ ref('place_cells') }} as place_cells
    semi join {{ ref('input_area_groups') }} using (area_id)
),

cells as (
    select
        ages.method,
        ages.scenario,
        members.group_id,
        ages.year,
        ages.sex,
        ages.age_start,
        count(*) as areas,
        sum(members.share * ages.population) as population,
        sum(members.share * ages.persons) as shared_persons
    from {{ ref('input_area_groups') }} as members
    inner join ages using (area_id)
    group by all
)

select
    cells.* exclude (areas, shared_persons),  -- noqa: RF02
    totals.is_partial,
    totals.name,
    totals.kind,
    {{ round_to_total(
        'shared_persons', 'totals.persons', 'method, scenario, group_id, year', 'age_start, sex'
    ) }} as persons
from cells
inner join {{ ref('groups__totals') }} as totals using (method, scenario, group_id, year)
where cells.areas = totals.areas
