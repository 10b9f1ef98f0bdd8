-- Households as the mean of two views: a constant size, and constant headship by age. Housing units
-- start from the known stock, and change with the households, so the vacant homes stay as they are.
{{ config(tags=['by_scenario']) }}

with

-- New homes fill with households at once, whatever either view expects of their people. That lead
-- fades as they age.
planned as (
    select
        scenario,
        area_id,
        residents.year,
        sum(plans.value) filter (where plans.kind = 'nursing') as nursing,
        sum(plans.vacant_homes) as vacant_homes,
        sum(
            (plans.households - plans.value * (rates.per_person + plans.headship) / 2)
            * pow(0.5, (residents.year - plans.year) / constants.new_home_half_life)
        ) as lead
    from {{ ref('households__residents') }} as residents
    inner join {{ ref('forecast__plans') }} as plans using (scenario, area_id)
    inner join {{ ref('base__headship') }} as rates using (area_id)
    cross join {{ ref('constants') }} as constants
    where plans.year <= residents.year
    group by all
),

views as (
    select
        scenario,
        rates.region_id,
        area_id,
        year,
        rates.occupancy,
        coalesce(planned.vacant_homes, 0) as planned_vacancies,
        list_sum(residents.in_households) as unplanned,
        least(greatest(coalesce(planned.nursing, 0), -residents.in_nursing), unplanned)
            as more_nursing,
        unplanned - more_nursing as household_population,
        residents.in_quarters + residents.in_nursing + more_nursing as group_quarters,
        household_population * rates.per_person as by_size,
        list_dot_product(residents.in_households, rates.headship)
        * coalesce(household_population / nullif(unplanned, 0), 0) as by_headship,
        {{ clamp(
            '(by_size + by_headship) / 2 + coalesce(planned.lead, 0)', 0, 'household_population'
        ) }}
            as households
    from {{ ref('households__residents') }} as residents
    inner join {{ ref('base__headship') }} as rates using (area_id)
    left join planned using (scenario, area_id, year)
),

-- Homes were built for any households gained since the stock was known, and none were torn down.
vacancies as (
    select
        area_id,
        {{ clamp(
            '(views.year + 0.5 - stock.time) / greatest(views.year + 0.5 - stock.counted_time, 0.25)', 0, 1
        ) }} * greatest(views.households - stock.counted_households, 0) as built,
        greatest(stock.housing_units + built - views.households, 0) as vacant_homes
    from views
    inner join {{ ref('households__stock') }} as stock using (area_id)
    where views.scenario = 'baseline'
    qualify views.year = min(views.year) over (partition by area_id)
),

localities as (
    select
        views.scenario,
        views.region_id,
        area_id,
        views.year,
        views.household_population,
        views.group_quarters,
        views.households,
        -- A locality without a stock of its own has its region's occupancy.
        if(
            vacancies.vacant_homes is null,
            views.households / views.occupancy,
            views.households + greatest(vacancies.vacant_homes + views.planned_vacancies, 0)
        ) as housing_units
    from views
    left join vacancies using (area_id)
)

{{ with_regions(
    'localities', 'scenario, region_id, year', household_population='double',
    group_quarters='double', households='double', housing_units='double'
) }}
