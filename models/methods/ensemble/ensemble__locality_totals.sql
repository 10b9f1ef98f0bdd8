-- Each locality's trend, carried forward and then bent through the controls.
with

launches as (
    select * from {{ launches_of('ensemble') }}
),

later_estimates as (
    select
        launch_id,
        region_id,
        sum(census_population) filter (where level = 'locality')
        / nullif(max(census_population) filter (where level = 'region'), 0)
        * max(base_population) filter (where level = 'region') as population,
        year(max(base_date)) as year
    from {{ ref('launch_bases') }}
    group by all
    having max(base_date) > max(base_date) filter (where level = 'locality')
),

-- A region's estimate that is later than any of its localities' serves as a control.
controls as (
    select * from {{ ref('launch_controls') }}
    where method = 'ensemble' and is_used
    union all by name
    select
        *,
        region_id as area_id
    from later_estimates
    where
        later_estimates.population is not null
        and not exists (
            select 1 from {{ ref('input_controls') }} as given
            where
                given.region_id = later_estimates.region_id and given.year = later_estimates.year
        )
),

years as (
    select
        launch_id,
        region_id,
        unnest(years) as year
    from launches
    union distinct
    select
        launch_id,
        region_id,
        year
    from controls
),

paths as (
    select
        trends.launch_id,
        trends.region_id,
        trends.area_id,
        years.year::integer as year,
        launches.first_year as base_year,
        (
            years.year - launches.first_year
            + {{ decimal_year('launches.base_date') }} - {{ decimal_year('trends.base_date') }}
        ) / 10 as decades,
        -- Each decade keeps nine tenths of the trend of the one before.
        (1 - pow(0.9, decades)) / (1 - 0.9) as damped_decades,
        trends.base_population * pow(1 + trends.age_effect, decades) * if(
            trends.trend > 0,
            1 + trends.trend * damped_decades,
            pow(1 + trends.trend, damped_decades)
        ) as population
    from {{ ref('ensemble__trends') }} as trends
    inner join launches using (launch_id, region_id)
    inner join years using (launch_id, region_id)
),

with_own_controls as (
    select
        paths.*,
        controls.population as target,
        controls.population is not null as is_fixed
    from paths
    semi join controls as in_region using (launch_id, region_id)
    left join controls using (launch_id, region_id, area_id, year)
),

bent_by_own as (
    {{ bend_to_targets('with_own_controls') }}
),

-- The localities without a control of their own share what is left of the region's.
with_region_controls as (
    select
        bent_by_own.*,
        case
            when bent_by_own.is_fixed then bent_by_own.population
            when controls.population is not null
                then
                    greatest(
                        controls.population
                        - sum(if(bent_by_own.is_fixed, bent_by_own.population, 0)) over region,
                        0
                    )
                    * bent_by_own.population
                    / sum(if(bent_by_own.is_fixed, 0, bent_by_own.population)) over region
        end as target
    from bent_by_own
    left join controls
        on
            bent_by_own.launch_id = controls.launch_id
            and bent_by_own.region_id = controls.area_id
            and bent_by_own.year = controls.year
    window region as (partition by bent_by_own.launch_id, bent_by_own.region_id, bent_by_own.year)
),

bent as (
    {{ bend_to_targets('with_region_controls') }}
)

select
    paths.launch_id,
    paths.region_id,
    paths.area_id,
    paths.year,
    if(bent.population < 1e-6, 0, coalesce(bent.population, paths.population)) as population
from paths
inner join launches using (launch_id, region_id)
left join bent using (launch_id, area_id, year)
where list_contains(launches.years, paths.year)
