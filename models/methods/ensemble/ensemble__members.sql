-- The extrapolations that the ensemble averages, each as a decade's change over the base
-- population.
with

localities as (
    select
        bases.*,
        launches.previous_census_date
    from {{ ref('launch_bases') }} as bases
    inner join {{ launches_of('ensemble') }} as launches using (launch_id, region_id)
    where bases.level = 'locality'
),

starts as (
    select
        localities.*,
        totals.date as start_date,
        totals.population as start_population,
        {{ decimal_year('localities.base_date') }} - {{ decimal_year('totals.date') }} as span
    from localities
    inner join {{ ref('input_totals') }} as totals using (region_id, area_id)
    inner join {{ ref('input_censuses') }} using (region_id, date)
    where totals.date <= localities.census_date and span > 0
),

group_quarters as (
    select
        area_id,
        date,
        sum(population) as population
    from {{ ref('input_group_quarters') }}
    group by all
),

-- A prison or a dormitory opens once, so change in group quarters is no part of a trend.
group_quarters_changes as (
    select
        starts.launch_id,
        starts.area_id,
        starts.start_date,
        arg_max(group_quarters.population, group_quarters.date)
        - arg_min(group_quarters.population, group_quarters.date) as difference
    from starts
    inner join group_quarters
        on
            starts.area_id = group_quarters.area_id
            and group_quarters.date between starts.start_date and starts.base_date
    group by all
),

comparable as (
    select
        starts.*,
        greatest(starts.start_population + coalesce(changes.difference, 0), 0) as comparable_start,
        {{ decade_trend('comparable_start', 'starts.base_population', 'starts.span') }} as trend
    from starts
    left join group_quarters_changes as changes using (launch_id, area_id, start_date)
),

own as (
    select
        launch_id,
        area_id,
        list(trend order by start_date desc) filter (where start_date < census_date) as trends,
        max(trend) filter (where start_date = census_date) as since_last_census,
        max(span) filter (where start_date = census_date) as years_since_census
    from comparable
    group by all
),

-- The last two years' growth, between estimates of one series: a census between them would show
-- their error, not growth.
estimates as (
    select
        localities.launch_id,
        area_id,
        totals.date,
        totals.population,
        max(totals.date) over locality as last_date,
        localities.census_date
    from localities
    inner join {{ ref('launch_totals') }} as totals using (launch_id, area_id)
    where totals.basis = 'estimate' and localities.base_date - totals.date between 0 and 1100
    window locality as (partition by localities.launch_id, area_id)
),

latest as (
    select
        launch_id,
        area_id,
        year(min(date)) as first_year,
        year(max(date)) as last_year,
        ln((arg_max(population, date) + 1) / (arg_min(population, date) + 1))
        * 365.25 / (max(date) - min(date)) as growth
    from estimates
    where last_date - date <= 740 and (date > census_date or last_date < census_date)
    group by all
    having max(date) - min(date) >= 360
),

-- A surge of immigration is national and passes, so it is no part of a locality's momentum.
surges as (
    select
        launch_id,
        area_id,
        greatest(
            avg(components.international_migration) filter (
                where components.year > latest.first_year
            )
            - avg(components.international_migration),
            0
        ) as immigrants
    from latest
    inner join localities using (launch_id, area_id)
    inner join {{ ref('input_components') }} as components using (area_id)
    where components.year between year(localities.previous_census_date) + 1 and latest.last_year
    group by all
),

last_period as (
    select * from comparable
    where start_date = previous_census_date
),

-- Neighbors in other regions are left out, so that a region's result is the same in any build.
neighbors as (
    select
        adjacency.area_id,
        adjacency.neighbor_id
    from {{ ref('input_adjacency') }} as adjacency
    inner join {{ ref('input_areas') }} as areas using (area_id)
    inner join {{ ref('input_areas') }} as others
        on adjacency.neighbor_id = others.area_id and areas.region_id = others.region_id
    where areas.level = 'locality' and others.level = 'locality'
),

surroundings as (
    select * from neighbors
    union distinct
    select
        area_id,
        area_id as neighbor_id
    from neighbors
    union distinct
    select
        region_id as area_id,
        area_id as neighbor_id
    from localities
),

surrounding_trends as (
    select
        last_period.launch_id,
        surroundings.area_id,
        {{ decade_trend('sum(comparable_start)', 'sum(base_population)', 'avg(span)') }} as trend
    from surroundings
    inner join last_period on surroundings.neighbor_id = last_period.area_id
    group by last_period.launch_id, surroundings.area_id
)

select
    localities.launch_id,
    localities.region_id,
    localities.area_id,
    localities.base_date,
    localities.base_population,
    coalesce(len(own.trends), 0) as earlier_censuses,
    nearby.trend is not null as has_neighbors,
    coalesce(nearby.trend, region.trend, 0) as surroundings_trend,
    coalesce(own.trends[1], surroundings_trend) as short_trend,
    coalesce(own.trends[2], short_trend) as medium_trend,
    coalesce(own.trends[3], medium_trend) as long_trend,
    coalesce(own.since_last_census, 0) as recent_trend,
    coalesce(own.years_since_census, 0) as years_since_census,
    latest.growth - coalesce(surges.immigrants, 0) / (localities.base_population + 1)
        as latest_growth
from localities
left join latest using (launch_id, area_id)
left join surges using (launch_id, area_id)
left join own using (launch_id, area_id)
left join surrounding_trends as nearby using (launch_id, area_id)
left join surrounding_trends as region
    on localities.launch_id = region.launch_id and localities.region_id = region.area_id
