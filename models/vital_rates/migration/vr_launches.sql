-- Where each region's simulation starts, where its observed events end, and why it cannot run.
with

launches as (
    select
        region_id,
        census_date,
        census_year,
        census_year + (census_date > make_date(census_year, 7, 1))::integer as first_year
    from {{ ref('launches') }}
    where is_current
),

localities as (
    select * from {{ ref('launch_bases') }}
    where launch_id = 'current' and level = 'locality'
),

with_ages as (
    select distinct launches.region_id
    from launches
    inner join {{ ref('input_ages') }} as ages using (region_id)
    where
        ages.level != 'place'
        and ages.age_start is not null
        and ages.population > 0
        and abs(ages.date - launches.census_date) < 366
),

component_years as (
    select
        region_id,
        components.year,
        count(*) as localities
    from {{ ref('input_components') }} as components
    inner join localities using (region_id, area_id)
    where components.births + components.deaths + components.net_migration is not null
    group by all
),

-- A year that only some localities have reported is not complete, but one locality that has
-- dropped out of the series must not hold the launch back to before the census.
complete_years as (
    select
        region_id,
        component_years.year,
        component_years.localities,
        component_years.year >= launches.first_year
        and 2 * component_years.localities
        > max(component_years.localities) over (partition by region_id) as is_after_census
    from component_years
    inner join launches using (region_id)
),

launch_years as (
    select
        region_id,
        arg_max(year, (is_after_census, localities, year)) as launch_year
    from complete_years
    group by region_id
),

judged as (
    select
        launches.*,
        launch_years.launch_year,
        coalesce(settings.horizon_year, launches.census_year + 50) as horizon_year,
        case
            when launches.census_date is null then 'needs a census in population_totals'
            when launches.region_id not in (select localities.region_id from localities)
                then 'needs localities in areas, with their population'
            when launches.region_id not in (select with_ages.region_id from with_ages)
                then 'needs population_by_age at the census of ' || launches.census_year
            when launch_years.launch_year is null
                then 'needs components: a year of births, deaths and net_migration for localities'
            when settings.horizon_year < launches.first_year
                then 'needs a horizon_year of ' || launches.first_year || ' or later'
        end as reason
    from launches
    cross join {{ ref('settings') }} as settings
    left join launch_years using (region_id)
)

select
    region_id,
    reason is null as can_run,
    reason,
    census_date,
    census_year,
    first_year,
    launch_year,
    horizon_year
from judged
