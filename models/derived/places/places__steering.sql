-- What local people know of each place, by scenario and year: the people that its planned changes
-- have brought to its locality, those that they have moved within it, and its capacity in people.
{{ config(tags=['by_scenario']) }}

with

years as (
    select
        scenarios.scenario,
        locality_id,
        area_id,
        trends.year,
        start.year as launch_year,
        start.people,
        start.part_of_place,
        start.per_home,
        start.homes
    from {{ ref('base__place_trends') }} as trends
    inner join {{ ref('places__start') }} as start using (locality_id, area_id)
    cross join {{ ref('scenarios') }} as scenarios
    where trends.year > start.year and area_id in (
        select plans.area_id from {{ ref('input_planned_changes') }} as plans
        union distinct
        select limits.area_id from {{ ref('input_capacity') }} as limits
    )
),

brought as (
    select
        years.scenario,
        years.locality_id,
        years.area_id,
        years.year,
        sum(plans.value) as brought
    from years
    inner join {{ ref('forecast__plans') }} as plans
        on
            (years.scenario, years.locality_id, years.area_id)
            = (plans.scenario, plans.area_id, plans.place_id)
            and years.year >= plans.year
    group by all
),

moved as (
    select
        years.scenario,
        years.locality_id,
        area_id,
        years.year,
        sum(
            plans.value * years.part_of_place
            * if(plans.kind = 'housing_units', coalesce(plans.household_size, years.per_home), 1)
            * (least(years.year, plans.last_year) - greatest(plans.year - 1, years.launch_year))
            / (plans.last_year - plans.year + 1)
        ) as moved
    from years
    inner join {{ ref('input_planned_changes') }} as plans using (area_id)
    where
        plans.within_locality and plans.scenario in (years.scenario, 'baseline')
        and years.year >= plans.year and years.launch_year < plans.last_year
    group by all
),

-- A scenario's own row holds over the baseline's, and a later row over an earlier one.
capacities as (
    select
        years.scenario,
        years.locality_id,
        area_id,
        years.year,
        years.people + years.per_home * greatest(
            limits.housing_units * years.part_of_place - years.homes, 0
        ) as capacity
    from years
    inner join {{ ref('input_capacity') }} as limits using (area_id)
    where limits.scenario in (years.scenario, 'baseline') and years.year >= coalesce(limits.year, 0)
    qualify row_number() over (
        partition by years.scenario, years.locality_id, area_id, years.year
        order by limits.scenario = 'baseline' asc, limits.year desc nulls last
    ) = 1
)

select
    scenario,
    locality_id,
    area_id,
    year,
    coalesce(brought.brought, 0) as brought,
    moved.moved,
    capacities.capacity
from brought
full join moved using (scenario, locality_id, area_id, year)
full join capacities using (scenario, locality_id, area_id, year)
