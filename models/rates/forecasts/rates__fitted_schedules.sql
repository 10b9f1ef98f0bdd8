-- Fitted rates at single ages and for both sexes. The region's groups reshape the model schedule,
-- and each locality's groups reshape the region's, keeping every group's expected events.
with

fitted as (
    select fitted_rates.* from {{ ref('rates__fitted_rates') }} as fitted_rates
    semi join {{ ref('rates__areas') }} using (launch_id, area_id)
),

-- From the last fit before the first year on, and whatever the region needs to carry that forward.
first_years as (
    select
        launch_id,
        fitted.region_id,
        fitted.measure,
        coalesce(max(fitted.year) filter (where fitted.year < areas.first_year), 0) as first_year
    from fitted
    inner join {{ ref('rates__areas') }} as areas using (launch_id, area_id)
    group by areas.method, launch_id, fitted.region_id, fitted.measure, fitted.fitted_to
),

wanted as (
    select distinct
        launch_id,
        region_id,
        fitted.area_id,
        measure,
        fitted.fitted_to,
        fitted.year
    from fitted
    inner join first_years using (launch_id, region_id, measure)
    where fitted.year >= first_years.first_year
),

cells as (
    select
        wanted.*,
        standard.sex,
        standard.age,
        standard.rate,
        standard.person_years,
        -- The trace of the model's population gives an empty group an age pattern too.
        coalesce(populations.population, 0) + 1e-6 * standard.person_years as population
    from wanted
    inner join {{ ref('rates__model_schedules') }} as standard using (measure)
    left join
        {{ ref('rates__exposures') }} as populations
        using (launch_id, area_id, year, sex, age)
),

region_cells as (
    select * from cells
    where fitted_to = 'region'
),

region_schedules as (
    {{ graduate('region_cells', 'fitted') }}
),

region_years as (
    {{ nearest_fitted_year('wanted', 'region') }}
),

fitted_regions as (
    select * rename (year as fitted_year) from region_schedules
),

locality_cells as (
    select cells.* replace (coalesce(region_schedules.rate, cells.rate) as rate)
    from cells
    left join region_years using (launch_id, region_id, measure, year)  -- noqa: ST11
    left join fitted_regions as region_schedules
        using (launch_id, region_id, measure, fitted_year, sex, age)
    where cells.fitted_to = 'localities'
),

locality_schedules as (
    {{ graduate('locality_cells', 'fitted') }}
)

select * from region_schedules
union all by name
select * from locality_schedules
