-- Each locality on every 1 July that a yearly model needs: its total, its special populations, and
-- the events of the year that ends then.
with

launches as (
    select
        launches.launch_id,
        launches.region_id,
        launches.cutoff,
        min(if(
            starts_from = 'components',
            least(launches.launch_year, launches.first_year) - settings.migration_history_years,
            least(year(launches.ages_date), launches.census_year)
        )) as since,
        max(
            greatest(launches.launch_year, if(starts_from = 'components', launches.horizon_year, 0))
        )
        + 1
            as until
    from {{ launches_of('microsimulation', 'forecast') }} as launches
    cross join {{ ref('settings') }} as settings
    group by all
),

julys as (
    select
        launch_id,
        region_id,
        launches.cutoff,
        localities.area_id,
        unnest(generate_series(launches.since, launches.until))::integer as year,
        year + 0.5::double as time
    from {{ ref('launch_census_counts') }} as localities
    inner join launches using (launch_id, region_id)
),

totals as (
    select
        launch_id,
        area_id,
        {{ decimal_year('date') }} as time,
        arg_max(population, date) as value
    from {{ ref('launch_totals') }}
    group by all
),

with_totals as (
    {{ interpolate_series('julys', 'totals', ['launch_id', 'area_id'], 'population') }}
),

given as (
    {{ special_sizes('with_totals') }}
),

at_census as (
    select * from {{ ref('base__special_totals') }}
    where role = 'census'
),

-- What did not fit into the census's cells stays out in every year.
sizes as (
    select
        given.*,
        round(greatest(
            given.given_group_quarters
            - greatest(census.given_group_quarters - census.group_quarters, 0),
            0
        ))::bigint as group_quarters,
        round(coalesce(
            given.given_students * coalesce(census.students / nullif(census.given_students, 0), 1),
            census.students,
            0
        ))::bigint as students
    from given
    left join at_census as census
        using (launch_id, area_id)
)

select
    sizes.launch_id,
    sizes.region_id,
    sizes.area_id,
    sizes.year,
    sizes.population,
    -- Estimates dated 1 January give those of the Julys between them.
    coalesce(sizes.population_span <= 1, false) as is_estimate,
    sizes.group_quarters,
    sizes.students,
    greatest(sizes.population - sizes.group_quarters - sizes.students, 0) as household_population,
    components.births,
    components.deaths,
    components.net_migration
from sizes
left join {{ ref('input_components') }} as components
    on
        sizes.area_id = components.area_id
        and sizes.year = components.year
        and sizes.cutoff >= components.observed_on
