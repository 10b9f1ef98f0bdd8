-- Each area's latest population and census, for telling a possible figure from a slip.
with

given as (
    select
        area_id,
        arg_max(figures.population, (figures.date, figures.population)) as population,
        max(year(figures.date)) as year,
        max(figures.population) as largest_population,
        max(year(figures.date)) filter (where figures.basis = 'census') as census_year
    from {{ ref('given_totals') }} as figures
    group by area_id
),

areas as (
    select distinct on (area_id) * from {{ ref('listed_areas') }}
),

regions as (
    select
        areas.parent_id as area_id,
        sum(given.population) as population,
        max(given.year) as year,
        sum(given.largest_population) as largest_population,
        -- A special census of a few localities is not the region's.
        quantile_disc(given.census_year, 0.5) as census_year
    from given
    inner join areas using (area_id)
    where areas.level = 'locality'
    group by areas.parent_id
)

select
    area_id,
    areas.name as area_name,
    areas.level,
    coalesce(given.population, regions.population) as population,
    coalesce(given.year, regions.year) as year,
    greatest(given.largest_population, regions.largest_population) as largest_population,
    coalesce(regions.census_year, given.census_year) as census_year
from areas
left join given using (area_id)
left join regions using (area_id)
