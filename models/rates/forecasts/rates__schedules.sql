-- The rates of each year ending 30 June from a method's start to its launch, before they are scaled
-- to observed events. A year without a fit takes the last one before it, moved along the region's
-- own fits as far as they go and along the region's median trend from there.
with

schedules as (
    select * from {{ ref('rates__fitted_schedules') }}
),

calendar_years as (
    select
        regions.* exclude (area_id, pattern_id),  -- noqa: RF02
        measures.measure,
        unnest(generate_series(regions.first_year - 1, regions.launch_year))::integer as year
    from {{ ref('rates__areas') }} as regions
    cross join (values ('deaths'), ('births')) as measures (measure)
    where regions.is_region
),

known_years as (
    select * from calendar_years
    union all by name
    select distinct * exclude (area_id, sex, age, rate, person_years, population) from schedules
),

locality_years as (
    {{ nearest_fitted_year('known_years', 'localities') }}
),

region_years as (
    {{ nearest_fitted_year('known_years', 'region') }}
),

own_fits as (
    select * rename (fitted_year as own_year) from locality_years
),

region_fits as (
    select * rename (fitted_year as region_year) from region_years
),

bridge_fits as (
    select * rename (year as own_year, fitted_year as bridge_year) from region_years
),

routes as (
    select
        calendar_years.*,
        own_year,
        region.region_year,
        bridge.bridge_year,
        calendar_years.year - coalesce(
            own_year + region.region_year - bridge.bridge_year,
            own_year,
            region.region_year,
            calendar_years.launch_year
        ) as years_to_carry
    from calendar_years
    left join own_fits
        using (launch_id, region_id, measure, year)
    left join region_fits as region
        using (launch_id, region_id, measure, year)
    left join bridge_fits as bridge using (launch_id, region_id, measure, own_year)
),

region_schedules as (
    select * from schedules
    where fitted_to = 'region'
),

region_trends as (
    select * from {{ ref('rates__trends') }}
    where area_id = region_id
),

region_fitted as (
    select * rename (year as region_year) from region_schedules
),

bridge_fitted as (
    select * rename (year as bridge_year) from region_schedules
),

region_cells as (
    select
        routes.*,
        sex,
        age,
        coalesce(region.rate, standard.rate) as rate,
        coalesce(region.rate / bridge.rate, 1) as fitted_change,
        list_median(trends.slopes) as slope,
        if(slope > 0, trends.rising_half_life, trends.half_life) as fading,
        exp(slope * {{ faded('routes.years_to_carry', 'fading') }}) as trend_change
    from routes
    inner join {{ ref('rates__model_schedules') }} as standard using (measure)
    inner join region_trends as trends
        using (method, launch_id, region_id, measure, sex, age)
    left join region_fitted as region
        using (launch_id, region_id, measure, region_year, sex, age)
    left join bridge_fitted as bridge
        using (launch_id, region_id, measure, bridge_year, sex, age)
),

own_fitted as (
    select * rename (year as own_year) from schedules
),

calendar_rates as (
    select
        method,
        launch_id,
        areas.pattern_id,
        measure,
        sex,
        age,
        areas.first_year,
        areas.launch_year,
        -- A calendar year is half of two years that end on 30 June.
        unnest([cells.year, cells.year + 1]) as year,
        coalesce(own.rate * cells.fitted_change, cells.rate) * cells.trend_change as rate
    from {{ ref('rates__areas') }} as areas
    inner join region_cells as cells using (method, launch_id, region_id)
    left join own_fitted as own
        using (launch_id, area_id, measure, own_year, sex, age)
    where area_id = areas.pattern_id
),

yearly as (
    select
        * exclude (first_year, launch_year, rate),
        avg(rate) as rate
    from calendar_rates
    where year between first_year and launch_year
    group by all
)

select
    * exclude (age, rate),
    {{ list_by_age('rate') }} as rates
from yearly
group by all
