-- The deaths behind each census's life table: the three usable years nearest to it, from one
-- source.
with

deaths as (
    select
        *,
        if(age_start is null, 'totals', 'ages') as source,
        (first_year + last_year + 1) / 2 as middle
    from {{ ref('input_deaths') }}
    union all by name
    select
        region_id,
        area_id,
        level,
        year as first_year,
        year as last_year,
        deaths as deaths_min,
        deaths as deaths_max,
        observed_on,
        'components' as source,
        year as middle
    from {{ ref('input_components') }}
    where deaths is not null
),

censuses as (
    select
        launch_id,
        region_id,
        area_id,
        decades_back,
        {{ decimal_year('date') }} as census_time,
        sum(population) as population
    from {{ ref('cohort_component__population') }}
    group by all
),

seen as (
    select
        censuses.launch_id,
        censuses.decades_back,
        censuses.population,
        deaths.*,
        deaths.middle - censuses.census_time as years_after_census
    from censuses
    inner join {{ launches_of('cohort_component') }} as launches using (launch_id, region_id)
    inner join deaths on censuses.area_id = deaths.area_id and launches.cutoff >= deaths.observed_on
    -- An earlier census without deaths near it borrows the next one's life table.
    where censuses.decades_back = 0 or abs(deaths.middle - censuses.census_time) <= 5
),

area_periods as (
    select distinct
        launch_id,
        region_id,
        decades_back,
        source,
        level,
        first_year,
        last_year,
        area_id,
        population,
        abs(years_after_census) as distance
    from seen
),

periods as (
    select
        area_periods.* exclude (area_id, population),  -- noqa: RF02
        list_has_any(
            generate_series(area_periods.first_year, area_periods.last_year),
            settings.excluded_years
        ) is true as is_excluded,
        sum(area_periods.population) < any_value(regions.population) / 2 as is_partial
    from area_periods
    cross join {{ ref('settings') }} as settings
    inner join censuses as regions
        on
            area_periods.launch_id = regions.launch_id
            and area_periods.region_id = regions.area_id
            and area_periods.decades_back = regions.decades_back
    group by all
),

best_periods as (
    select *
    from periods
    qualify row_number() over (
        partition by launch_id, region_id, decades_back
        order by
            is_partial, is_excluded, distance > 5, source != 'ages', floor(distance / 3),
            level != 'region', distance, source, first_year, last_year
    ) = 1
),

chosen_periods as (
    select periods.*
    from periods
    inner join best_periods as best
        using (launch_id, region_id, decades_back, source, level, is_partial, is_excluded)
    where periods.distance <= best.distance + 2.5
    -- A period is taken while those nearer to the census hold fewer than three years.
    qualify sum(periods.last_year - periods.first_year + 1) over (
        partition by periods.launch_id, periods.region_id, periods.decades_back
        order by periods.distance, periods.first_year, periods.last_year
    ) - (periods.last_year - periods.first_year + 1) < 3
)

select
    seen.* exclude (population, observed_on, deaths),  -- noqa: RF02
    seen.level = chosen_periods.level as is_for_region,
    chosen_periods.is_excluded
from seen
inner join chosen_periods using (launch_id, region_id, decades_back, source, first_year, last_year)
-- Localities' totals also set each one's level of mortality.
where
    seen.level = chosen_periods.level
    or (seen.level = 'locality' and seen.source != 'ages' and seen.decades_back = 0)
