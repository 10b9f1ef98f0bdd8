-- Households as the mean of two views: a constant size, and constant headship by age.
with

sexes as (
    select list({{ age_group_sums('arrivals') }}) as by_sex from {{ ref('forecast__schedules') }}
),

arrivals as (
    select {{ each_group('by_sex[1][g] + by_sex[2][g]') }} as ages
    from sexes
),

-- New homes fill with households at once, though movers are young and head few. That lead fades
-- as they age, with a half-life of ten years.
planned as (
    select
        scenario,
        area_id,
        residents.year,
        sum(plans.value) filter (where plans.kind = 'nursing') as nursing,
        sum(plans.value * pow(0.5, (residents.year - plans.year) / 10))
        filter (where plans.is_housing) as newly_housed
    from {{ ref('households__residents') }} as residents
    inner join {{ ref('forecast__plans') }} as plans using (scenario, area_id)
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
        list_sum(residents.in_households) as unplanned,
        least(greatest(coalesce(planned.nursing, 0), -residents.in_nursing), unplanned)
            as more_nursing,
        unplanned - more_nursing as household_population,
        residents.in_quarters + residents.in_nursing + more_nursing as group_quarters,
        household_population * rates.per_person as by_size,
        list_dot_product(residents.in_households, rates.headship)
        * coalesce(household_population / nullif(unplanned, 0), 0)
        + coalesce(planned.newly_housed, 0)
        * (rates.per_person - list_dot_product(arrivals.ages, rates.headship)) as by_headship
    from {{ ref('households__residents') }} as residents
    inner join {{ ref('base__headship') }} as rates using (area_id)
    cross join arrivals
    left join planned using (scenario, area_id, year)
),

localities as (
    select
        scenario,
        region_id,
        area_id,
        year,
        household_population,
        group_quarters,
        least(greatest((by_size + by_headship) / 2, 0), household_population) as households,
        households / occupancy as housing_units
    from views
)

{{ with_regions(
    'localities', 'scenario, region_id, year', household_population='double',
    group_quarters='double', households='double', housing_units='double'
) }}
