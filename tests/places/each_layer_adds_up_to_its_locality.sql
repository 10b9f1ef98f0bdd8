-- In every scenario and year of the forecast, each layer's places and balance have their locality's
-- people, unrounded and in whole persons, and its households and homes.
{{ config(tags=['by_scenario', 'by_area']) }}

with

layers as (
    select distinct
        locality_id as area_id,
        layer
    from {{ ref('base__place_drifts') }}
    where launch_id = 'current'
),

expected as (
    select
        scenario,
        area_id,
        layers.layer,
        year,
        [totals.population, totals.persons, households.households, households.housing_units] as sums
    from {{ ref('rounded_totals') }} as totals
    inner join layers using (area_id)
    left join {{ ref('households__totals') }} as households using (scenario, area_id, year)
    where totals.method = 'forecast'
),

actual as (
    select
        scenario,
        locality_id as area_id,
        layer,
        year,
        [
            sum(totals.population), sum(rounded.persons), sum(households.households),
            sum(households.housing_units)
        ] as sums,
        bool_and(
            (totals.population >= 0 and abs(rounded.persons - totals.population) < 2) is true
        ) as is_valid
    from {{ ref('places__totals') }} as totals
    full join
        {{ ref('rounded_places') }} as rounded
        using (scenario, locality_id, layer, area_id, year)
    left join {{ ref('places__households') }} as households
        using (scenario, locality_id, layer, area_id, year)
    group by all
)

select
    scenario,
    area_id,
    layer,
    year,
    expected.sums as expected,
    actual.sums as actual
from expected
full join actual using (scenario, area_id, layer, year)
where not coalesce(actual.is_valid and list_bool_and(list_transform(
    range(1, 5),
    lambda i: abs(coalesce(expected.sums[i], -1) - coalesce(actual.sums[i], -1))  -- noqa: RF02
    <= 0.01
)), false)
