-- Each locality on every 1 July, from the start of its history to the horizon: its total, its
-- special populations, and the events of the year that ends then.
with

launches as (
    select * from {{ ref('vr_launches') }}
    where can_run
),

locality_years as (
    select
        region_id,
        bases.area_id,
        unnest(generate_series(
            least(launches.launch_year, launches.first_year) - settings.migration_history_years,
            greatest(launches.horizon_year, launches.launch_year)
        ))::integer as year
    from {{ ref('launch_bases') }} as bases
    inner join launches using (region_id)
    cross join {{ ref('settings') }} as settings
    where bases.launch_id = 'current' and bases.level = 'locality'
),

julys as (
    select
        *,
        year + 0.5::double as time
    from locality_years
),

totals as (
    select
        area_id,
        {{ decimal_year('date') }} as time,
        arg_max(population, date) as value
    from {{ ref('launch_totals') }}
    where launch_id = 'current'
    group by area_id, time
),

with_totals as (
    {{ interpolate_series('julys', 'totals', ['area_id'], 'population') }}
),

given as (
    {{ special_sizes('with_totals') }}
),

-- What did not fit into the census's cells stays out in every year.
census as (
    select
        area_id,
        sum(group_quarters) as group_quarters,
        sum(students) as students,
        greatest(any_value(given_group_quarters) - sum(group_quarters), 0) as unhoused,
        sum(students) / nullif(any_value(given_students), 0) as resident_share
    from {{ ref('ms_census_residences') }}
    where is_last
    group by area_id
),

sizes as (
    select
        given.*,
        round(greatest(given.given_group_quarters - coalesce(census.unhoused, 0), 0))::bigint
            as group_quarters,
        round(coalesce(
            given.given_students * coalesce(census.resident_share, 1), census.students, 0
        ))::bigint as students
    from given
    left join census using (area_id)
)

select
    sizes.region_id,
    area_id,
    year,
    sizes.population,
    -- Estimates dated 1 January give those of the Julys between them.
    coalesce(sizes.population_span <= 1, false) as is_estimate,
    sizes.group_quarters,
    sizes.students,
    greatest(sizes.population - sizes.group_quarters - sizes.students, 0) as households,
    components.births,
    components.deaths,
    components.net_migration
from sizes
left join {{ ref('input_components') }} as components using (area_id, year)
