-- Yearly net migration of the household population between the last two censuses, by each cohort's
-- age midway: the people counted, less those expected to survive.
with

periods as (
    select
        launch_id,
        region_id,
        area_id,
        year(min(date)) as from_year,
        year(max(date)) as to_year,
        round((max(date) - min(date)) / 365.25)::integer as years
    from {{ ref('base__special_totals') }}
    where role != 'estimate' and has_own_ages
    group by all
    having years between 1 and 20
),

events as (
    select
        periods.*,
        avg(components.births) as births,
        avg(components.deaths) as deaths
    from periods
    inner join {{ ref('launches') }} as launches using (launch_id, region_id)
    left join {{ ref('input_components') }} as components
        on
            periods.area_id = components.area_id
            and components.year between periods.from_year + 1 and periods.to_year
            and launches.cutoff >= components.observed_on
    group by all
),

hazards as (
    select
        *,
        sum(mx) over (partition by sex order by age) - mx / 2 as hazard
    from ({{ model_mortality() }})
),

-- The model life table at the level of the locality's own deaths, so that its deaths are not
-- mistaken for departures.
cells as (
    select
        events.*,
        counts.role,
        sex,
        age,
        counts.household,
        hazards.hazard,
        coalesce(
            (events.deaths + 5)
            / (sum(counts.household * hazards.mx) over (partition by launch_id, area_id) / 2 + 5),
            1
        ) as mortality
    from {{ ref('base__residences') }} as counts
    inner join events using (launch_id, area_id)
    inner join hazards using (sex, age)
    where counts.role != 'estimate'
),

cohorts as (
    select
        cells.*,
        cells.age - if(cells.role = 'census', cells.years, 0) as first_age,
        if(cells.role = 'census', 0, cells.household) as at_start,
        at_start * exp(-cells.mortality * (later.hazard - cells.hazard)) as survivors,
        cells.household - at_start as at_end
    from cells
    inner join hazards as later
        on cells.sex = later.sex and least(cells.age + cells.years, 110) = later.age
    union all by name
    select
        *,
        -years as first_age,
        births * years * exp(-(
            select avg(hazards.hazard) from hazards
            where hazards.age = 3
        ))
            as survivors
    from events
    where births is not null
),

age_groups as (
    select
        launch_id,
        area_id,
        years,
        births,
        {{ migration_age_group('first_age + years // 2') }} as age_start,
        (sum(at_start) + sum(at_end)) / 2 as population,
        sum(at_end) as second_count,
        greatest(least(sum(survivors) / nullif(sum(at_start), 0), 1), 0.1) as survival,
        sum(survivors) as survivors
    from cohorts
    group by all
),

residuals as (
    select
        *,
        {{ mean_residual('(survivors / survival)', 'second_count', 'survival') }}
        / years as migrants
    from age_groups
    where population > 0
)

select
    launch_id,
    area_id,
    age_start,
    population,
    -- Without births to compare them with, infants move as ages 5 to 9 do.
    if(
        age_start = 0 and births is null,
        population * sum(if(age_start = 5, migrants / population, 0))
            over (partition by launch_id, area_id),
        migrants
    ) as net_migration
from residuals
