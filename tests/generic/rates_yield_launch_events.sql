{# Where the rates are scaled to the launch year, its people at risk yield the region's observed events. #}
{% test rates_yield_launch_events(model) %}
with

localities as (
    select
        rates.scenario,
        rates.region_id,
        rates.area_id,
        rates.year,
        sum(people.population * if(
            people.sex = 'male', rates.male_death_rates[people.age + 1], rates.female_death_rates[people.age + 1]
        )) as deaths,
        sum(people.population * if(people.sex = 'male', 0, rates.birth_rates[people.age + 1])) as births
    from {{ model }} as rates
    inner join {{ ref('vr_areas') }} as areas using (area_id)
    inner join {{ ref('vr_population_at_risk') }} as people using (area_id)
    where rates.year = areas.launch_year
    group by all
),

regions as (
    select
        localities.scenario,
        localities.region_id,
        calibration.measure,
        sum(if(calibration.measure = 'deaths', observed.deaths, observed.births)) as expected,
        sum(if(calibration.measure = 'deaths', localities.deaths, localities.births)) as actual,
        actual - expected as gap
    from localities
    inner join {{ ref('input_components') }} as observed using (area_id, year)
    inner join {{ ref('vr_calibration') }} as calibration using (area_id)
    where calibration.observed_year = localities.year and calibration.observed is not null
    group by localities.scenario, localities.region_id, calibration.measure
)

select * from regions
-- A region with no events is given half of one, and one with nobody at risk can yield none.
where not coalesce(abs(gap) <= if(expected < 0.5, 0.5, 0) + 0.01 or actual = 0, false)
{% endtest %}
