-- Each layer with ages has its locality's whole persons in every cell, and each of its places has
-- as many in its cells as in its total. Unrounded, the cells add up to the locality's too.
{{ config(tags=['by_scenario', 'by_area']) }}

with

layers as (
    select
        scenario,
        locality_id as area_id,
        layer,
        year,
        {{ sum_of_cells('cells.persons') }} as persons,
        {{ sum_of_cells('ages.population') }} as population,
        bool_and((
            list_count(cells.persons) = 36 and list_min(cells.persons) >= 0
            and (area_id = '' or list_sum(cells.persons) = totals.persons)
        ) is true) as do_places_add_up
    from {{ ref('rounded_place_ages') }} as cells
    full join {{ ref('places__ages') }} as ages using (scenario, locality_id, layer, area_id, year)
    left join
        {{ ref('rounded_places') }} as totals
        using (scenario, locality_id, layer, area_id, year)
    group by scenario, locality_id, layer, year
),

counted as (
    select distinct
        locality_id as area_id,
        layer
    from {{ ref('places__counted_ages') }}
),

localities as (
    select
        ages.scenario,
        area_id,
        counted.layer,
        ages.year,
        list(ages.persons order by ages.sex, ages.age_start) as persons,
        list(ages.population order by ages.sex, ages.age_start) as population
    from {{ ref('rounded_locality_ages') }} as ages
    inner join counted using (area_id)
    where ages.method = 'forecast'
    group by all
)

select
    scenario,
    area_id,
    layer,
    year,
    localities.persons as expected,
    layers.persons as actual,
    layers.do_places_add_up
from localities
full join layers using (scenario, area_id, layer, year)
where not coalesce(
    expected = actual and layers.do_places_add_up
    and list_distance(localities.population, layers.population) <= 0.01,
    false
)
