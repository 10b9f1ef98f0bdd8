-- Each locality's rates for the years ending 30 June from the census to the launch, before they are
-- scaled to observed events. A year without a fit takes the last one before it, moved along the
-- region's own fits as far as they go and along the region's median trend from there.
with

schedules as (
    select * from {{ ref('vr_fitted_schedules') }}
),

calendar_years as (
    select
        regions.region_id,
        measures.measure,
        regions.launch_year,
        unnest(generate_series(regions.census_year - 1, regions.launch_year))::integer as year
    from {{ ref('vr_areas') }} as regions
    cross join (values ('deaths'), ('births')) as measures (measure)
    where regions.is_region
),

known_years as (
    select
        region_id,
        measure,
        year,
        null as fitted_to
    from calendar_years
    union
    select
        region_id,
        measure,
        year,
        fitted_to
    from schedules
),

locality_years as (
    {{ nearest_fitted_year('known_years', 'localities') }}
),

region_years as (
    {{ nearest_fitted_year('known_years', 'region') }}
),

routes as (
    select
        calendar_years.*,
        locality_years.fitted_year as own_year,
        region_years.fitted_year as region_year,
        bridge.fitted_year as bridge_year,
        calendar_years.year - coalesce(
            locality_years.fitted_year + region_years.fitted_year - bridge.fitted_year,
            locality_years.fitted_year,
            region_years.fitted_year,
            calendar_years.launch_year
        ) as years_to_carry
    from calendar_years
    left join locality_years using (region_id, measure, year)
    left join region_years using (region_id, measure, year)
    left join region_years as bridge
        on
            calendar_years.region_id = bridge.region_id
            and calendar_years.measure = bridge.measure
            and locality_years.fitted_year = bridge.year
),

region_trends as (
    select * from {{ ref('vr_trends') }}
    where area_id = region_id
),

region_schedules as (
    select * from schedules
    where fitted_to = 'region'
),

region_cells as (
    select
        routes.*,
        standard.sex,
        standard.age,
        coalesce(region.rate, standard.rate) as rate,
        coalesce(region.rate / bridge.rate, 1) as fitted_change,
        list_median(trends.slopes) as slope,
        if(slope > 0, trends.rising_half_life, trends.half_life) as fading,
        exp(slope * {{ faded('routes.years_to_carry', 'fading') }}) as trend_change
    from routes
    inner join {{ ref('vr_standard') }} as standard using (measure)
    inner join region_trends as trends using (region_id, measure, sex, age)
    left join region_schedules as region
        on
            (routes.region_id, routes.measure, routes.region_year, standard.sex, standard.age)
            = (region.region_id, region.measure, region.year, region.sex, region.age)
    left join region_schedules as bridge
        on
            (routes.region_id, routes.measure, routes.bridge_year, standard.sex, standard.age)
            = (bridge.region_id, bridge.measure, bridge.year, bridge.sex, bridge.age)
),

calendar_rates as (
    select
        areas.region_id,
        areas.area_id,
        cells.measure,
        cells.sex,
        cells.age,
        areas.census_year,
        areas.launch_year,
        -- A calendar year is half of two years that end on 30 June.
        unnest([cells.year, cells.year + 1]) as year,
        coalesce(own.rate * cells.fitted_change, cells.rate) * cells.trend_change as rate
    from {{ ref('vr_areas') }} as areas
    inner join region_cells as cells using (region_id)
    left join schedules as own
        on
            areas.area_id = own.area_id
            and cells.measure = own.measure
            and cells.own_year = own.year
            and cells.sex = own.sex
            and cells.age = own.age
    where not areas.is_region
)

select
    region_id,
    area_id,
    measure,
    year,
    sex,
    age,
    avg(rate) as rate
from calendar_rates
where year between census_year and launch_year
group by all
