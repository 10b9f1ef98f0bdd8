-- The launch's rates moved along the chosen percentile of the windows' trends, before any target.
-- Rates are lists by age: a row per age would be 48 million rows a scenario for the United States.
with

calibrated as (
    select
        schedules.area_id,
        schedules.measure,
        schedules.sex,
        schedules.year as base_year,
        list(schedules.rate * calibration.factor order by schedules.age) as rates
    from {{ ref('vr_schedules') }} as schedules
    inner join {{ ref('vr_calibration') }} as calibration using (area_id, measure)
    group by all
),

years as (
    select
        scenarios.scenario,
        areas.region_id,
        areas.area_id,
        areas.launch_year,
        measures.measure,
        measures.override,
        unnest(generate_series(areas.census_year, areas.horizon_year))::integer as year
    from {{ ref('vr_areas') }} as areas
    cross join {{ ref('scenarios') }} as scenarios
    cross join (
        values ('deaths', 'mortality_percentile'), ('births', 'fertility_percentile')
    ) as measures (measure, override)
    where not areas.is_region
),

choices as (
    select
        years.*,
        least(years.year, years.launch_year) as base_year,
        coalesce(assumptions.given + 50 * assumptions.launch_weight, 50) as percentile
    from years
    left join {{ ref('vr_assumptions') }} as assumptions
        on
            years.scenario = assumptions.scenario
            and years.area_id = assumptions.area_id
            and years.override = assumptions.measure
            and years.year = assumptions.year
),

chosen as (
    select distinct
        area_id,
        measure,
        percentile
    from choices
),

positions as (
    select
        trends.*,
        chosen.percentile,
        1 + (len(trends.slopes) - 1) * chosen.percentile / 100 as place,
        trends.slopes[floor(place)::integer] as below,
        trends.slopes[ceil(place)::integer] as above
    from {{ ref('vr_trends') }} as trends
    inner join chosen using (area_id, measure)
),

percentiles as (
    select
        area_id,
        measure,
        sex,
        percentile,
        half_life,
        rising_half_life,
        list(below + (above - below) * (place - floor(place)) order by age) as slopes
    from positions
    group by all
),

paired as (
    select
        choices.scenario,
        choices.region_id,
        choices.area_id,
        choices.year,
        choices.measure,
        calibrated.sex,
        {{ faded('(choices.year - choices.base_year)', 'percentiles.half_life') }} as elapsed,
        {{ faded('(choices.year - choices.base_year)', 'percentiles.rising_half_life') }}
            as if_rising,
        list_zip(calibrated.rates, percentiles.slopes) as ages
    from choices
    inner join calibrated using (area_id, measure, base_year)
    inner join percentiles using (area_id, measure, sex, percentile)
),

moved as (
    select
        * exclude (ages),
        list_transform(ages, lambda age: age[1] * exp(age[2] * if(age[2] > 0, if_rising, elapsed)))
            as rates
    from paired
)

select
    scenario,
    region_id,
    area_id,
    year,
    females.rates as female_death_rates,
    males.rates as male_death_rates,
    repeat([0.0], 15) || births.rates || repeat([0.0], 51) as birth_rates
from moved as females
inner join moved as males using (scenario, region_id, area_id, year)
inner join moved as births using (scenario, region_id, area_id, year)
where
    females.measure = 'deaths' and females.sex = 'female'
    and males.sex = 'male'
    and births.measure = 'births'
