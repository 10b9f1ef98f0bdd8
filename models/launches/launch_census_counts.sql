-- Each locality's population on its launch's census day, filled in where it was not counted.
with

observations as (
    select
        totals.*,
        launches.census_date
    from {{ ref('launch_totals') }} as totals
    inner join {{ ref('launches') }} as launches using (launch_id, region_id)
    where totals.level = 'locality' and launches.census_date is not null
),

nearest as (
    select
        launch_id,
        region_id,
        area_id,
        census_date,
        max(population) filter (where date = census_date) as counted,
        max(date) filter (where date < census_date) as earlier_date,
        arg_max(population, date) filter (where date < census_date) as earlier_population,
        min(date) filter (where date > census_date) as later_date,
        arg_min(population, date) filter (where date > census_date) as later_population
    from observations
    group by all
),

region_growth as (
    select
        observations.launch_id,
        observations.region_id,
        observations.date,
        sum(nearest.counted) / nullif(sum(observations.population), 0) as to_census
    from observations
    inner join nearest using (launch_id, area_id)
    where nearest.counted is not null
    group by all
),

filled as (
    select
        nearest.*,
        nearest.earlier_population
        + (nearest.later_population - nearest.earlier_population)
        * (nearest.census_date - nearest.earlier_date)
        / (nearest.later_date - nearest.earlier_date) as interpolated,
        coalesce(nearest.earlier_population, nearest.later_population)
        * coalesce(region_growth.to_census, 1) as carried
    from nearest
    left join region_growth
        on
            nearest.launch_id = region_growth.launch_id
            and nearest.region_id = region_growth.region_id
            and coalesce(nearest.earlier_date, nearest.later_date) = region_growth.date
)

select
    launch_id,
    region_id,
    area_id,
    census_date,
    coalesce(counted, interpolated, carried) as census_population,
    case
        when counted is not null then 'counted'
        when interpolated is not null then 'interpolated'
        else 'carried'
    end as origin
from filled
