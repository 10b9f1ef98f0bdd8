-- Fitted rates at single ages and for both sexes. The region's groups reshape the model schedule,
-- and each locality's groups reshape the region's, keeping every group's expected events.
with

fitted as (
    select rates.*
    from {{ ref('vr_fitted_rates') }} as rates
    semi join {{ ref('vr_areas') }} using (area_id)
),

-- From the last fit before the census on, and whatever the region needs to carry that one forward.
first_years as (
    select
        fitted.region_id,
        fitted.measure,
        coalesce(max(fitted.year) filter (where fitted.year < areas.census_year), 0) as first_year
    from fitted
    inner join {{ ref('vr_areas') }} as areas using (area_id)
    group by fitted.region_id, fitted.measure, fitted.fitted_to
),

wanted as (
    select distinct
        fitted.region_id,
        fitted.area_id,
        fitted.measure,
        fitted.fitted_to,
        fitted.year
    from fitted
    inner join first_years using (region_id, measure)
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
    inner join {{ ref('vr_standard') }} as standard using (measure)
    left join {{ ref('vr_populations') }} as populations using (area_id, year, sex, age)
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

locality_cells as (
    select cells.* replace (coalesce(region_schedules.rate, cells.rate) as rate)
    from cells
    left join region_years using (region_id, measure, year)
    left join region_schedules
        on
            cells.region_id = region_schedules.region_id
            and cells.measure = region_schedules.measure
            and region_years.fitted_year = region_schedules.year
            and cells.sex = region_schedules.sex
            and cells.age = region_schedules.age
    where cells.fitted_to = 'localities'
),

locality_schedules as (
    {{ graduate('locality_cells', 'fitted') }}
),

schedules as (
    select * from region_schedules
    union all by name
    select * from locality_schedules
)

select
    region_id,
    area_id,
    measure,
    fitted_to,
    year,
    sex,
    age,
    rate
from schedules
