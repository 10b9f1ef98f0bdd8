-- Each place's people in group quarters, its households and its vacant homes, which add up to its
-- locality's. A place keeps its own group quarters, and its households and vacancies per person.
{{ config(tags=['by_scenario', 'by_area']) }}
{%- set layer = 'scenario, locality_id, layer, year' %}

with

localities as (
    select * rename (area_id as locality_id) from {{ ref('households__totals') }}
),

-- Places without a count share what the others leave of the locality's at the launch, and at least
-- a quarter of what their people would suggest.
start as (
    select
        locality_id,
        start.layer,
        start.area_id,
        start.people + 1e-9 as people,
        {{ own_or_rest('start.quarters', 'localities.group_quarters') }} as quarters,
        {{ own_or_rest('start.households', 'localities.households') }} as households,
        {{ own_or_rest(
            'if(start.has_homes, greatest(start.homes - start.households, 0), null)',
            'localities.housing_units - localities.households'
        ) }} as vacancies
    from {{ ref('places__start') }} as start
    inner join localities using (locality_id, year)
    where localities.scenario = 'baseline'
    window layer as (partition by locality_id, start.layer)
),

for_quarters as (
    select
        {{ layer }},
        area_id,
        totals.population,
        start.households / start.people * totals.population as by_headship,
        start.vacancies / start.people * totals.population as by_vacancies,
        localities.households as all_households,
        localities.housing_units - localities.households as all_vacancies,
        localities.group_quarters as total,
        start.quarters + 1e-6 * totals.population as weight,
        0 as lowest,
        totals.population as highest
    from {{ ref('places__totals') }} as totals
    inner join start using (locality_id, layer, area_id)
    inner join localities using (scenario, locality_id, year)
),

for_households as (
    select
        * exclude (part, overflow) replace (
            all_households as total, by_headship as weight,
            greatest(population - part, 0) as highest
        ),
        part as group_quarters
    from ({{ share_within_bounds('for_quarters', layer) }})
)

select
    {{ layer }},
    area_id,
    highest as household_population,
    group_quarters,
    part as households,
    part + {{ rake('by_vacancies', 'all_vacancies', layer) }} as housing_units
from ({{ share_within_bounds('for_households', layer) }})
