-- Households and group quarters hold everyone in the forecast, in each of its years and scenarios,
-- and a region's households and housing are its localities'. No household is empty or unhoused.
with

expected as (
    select totals.* from {{ ref('forecast__totals') }} as totals
    inner join {{ ref('launch_bases') }} using (launch_id, region_id, area_id)
    where launch_id = 'current' and region_id in (
        select given.region_id from {{ ref('input_households') }} as given
        where given.level != 'place'
    )
),

compared as (
    select
        scenario,
        area_id,
        year,
        expected.population,
        actual.* exclude (scenario, area_id, year),  -- noqa: RF02
        sum(if(area_id = actual.region_id, -1, 1) * actual.households) over region as gap,
        sum(if(area_id = actual.region_id, -1, 1) * actual.housing_units) over region as housing_gap
    from expected
    full join {{ ref('households__totals') }} as actual using (scenario, area_id, year)
    window region as (partition by scenario, actual.region_id, year)
)

select * from compared
where not coalesce(
    abs(household_population + group_quarters - population) <= 0.01
    and abs(gap) + coalesce(abs(housing_gap), 0) <= 0.01
    and group_quarters >= 0
    and households between 0 and household_population + 0.01
    and coalesce(housing_units, households) >= households - 0.01,
    false
)
