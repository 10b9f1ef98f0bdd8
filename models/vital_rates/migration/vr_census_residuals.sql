-- Yearly net migration of households between the last two censuses, by each cohort's age midway:
-- the people counted, less those expected to survive.
with

households as (
    select
        region_id,
        area_id,
        census_date,
        is_last,
        sex,
        age,
        sum(persons - group_quarters - students) as population
    from {{ ref('ms_census_residences') }}
    group by all
),

periods as (
    select
        area_id,
        year(min(census_date)) as from_year,
        year(max(census_date)) as to_year,
        round((max(census_date) - min(census_date)) / 365.25)::integer as years
    from households
    where
        area_id in (
            select ages.area_id from {{ ref('ms_census_ages') }} as ages
            where ages.is_last and ages.has_own_ages
        )
    group by area_id
    having years between 1 and 20
),

events as (
    select
        area_id,
        avg(components.births) as births,
        avg(components.deaths) as deaths
    from periods
    inner join {{ ref('input_components') }} as components using (area_id)
    where components.year between periods.from_year + 1 and periods.to_year
    group by area_id
),

schedule as (
    {{ model_mortality() }}
),

hazards as (
    select
        *,
        sum(mx) over (partition by sex order by age) - mx / 2 as hazard
    from schedule
),

-- The model life table at the level of the locality's own deaths, so that its deaths are not
-- mistaken for departures.
levels as (
    select
        area_id,
        coalesce(
            (any_value(events.deaths) + 5) / (sum(households.population * hazards.mx) / 2 + 5), 1
        ) as mortality
    from households
    inner join hazards using (sex, age)
    left join events using (area_id)
    group by area_id
),

cohorts as (
    select
        area_id,
        households.age as first_age,
        households.population as at_start,
        households.population * exp(-levels.mortality * (later.hazard - earlier.hazard))
            as survivors,
        0 as at_end
    from households
    inner join periods using (area_id)
    inner join levels using (area_id)
    inner join hazards as earlier using (sex, age)
    inner join hazards as later
        on households.sex = later.sex and least(households.age + periods.years, 110) = later.age
    where not households.is_last
    union all by name
    select
        area_id,
        households.age - periods.years as first_age,
        households.population as at_end
    from households
    inner join periods using (area_id)
    where households.is_last
    union all by name
    select
        area_id,
        -periods.years as first_age,
        events.births * periods.years
        * exp(-(
            select avg(hazards.hazard) from hazards
            where hazards.age = 3
        )) as survivors
    from periods
    inner join events using (area_id)
),

age_groups as (
    select
        area_id,
        periods.years,
        {{ migration_age_group('cohorts.first_age + periods.years // 2') }} as age_start,
        coalesce(sum(cohorts.at_start), 0) as at_start,
        coalesce(sum(cohorts.survivors), 0) as survivors,
        coalesce(sum(cohorts.at_end), 0) as at_end
    from cohorts
    inner join periods using (area_id)
    group by all
),

residuals as (
    select
        area_id,
        age_start,
        (at_start + at_end) / 2 as population,
        -- Those who moved were exposed to death here for half of the period.
        (at_end - survivors) / years
        / if(at_start > 0, sqrt(least(survivors / at_start, 1)), 1) as net_migration
    from age_groups
    where at_start + at_end > 0
)

select
    area_id,
    residuals.age_start,
    residuals.population,
    -- Without births to compare them with, infants move as ages 5 to 9 do.
    if(
        residuals.age_start = 0 and events.births is null,
        residuals.population * coalesce(
            sum(if(residuals.age_start = 5, residuals.net_migration / residuals.population, 0))
                over (partition by area_id),
            0
        ),
        residuals.net_migration
    ) as net_migration
from residuals
left join events using (area_id)
