{#
    Where the rates are scaled to the launch year, its people at risk yield the region's observed
    events.
#}
{% test rates_yield_launch_events(model) %}
with

localities as (
    select
        rates.scenario,
        rates.region_id,
        rates.area_id,
        rates.year,
        sum(list_dot_product(
            people.people, if(people.sex = 'male', rates.male_death_rates, rates.female_death_rates)
        )) as deaths,
        sum(if(people.sex = 'male', 0, list_dot_product(people.people, rates.birth_rates))) as births
    from {{ model }} as rates
    inner join {{ ref('rates__areas') }} as areas using (area_id)
    inner join {{ ref('rates__population_at_risk') }} as people using (method, area_id)
    where method = 'microsimulation' and rates.year = areas.launch_year
    group by all
),

regions as (
    select
        localities.scenario,
        localities.region_id,
        calibration.measure,
        sum(if(calibration.measure = 'deaths', observed.deaths, observed.births)) as expected,
        sum(if(calibration.measure = 'deaths', localities.deaths, localities.births)) as actual
    from localities
    inner join {{ ref('input_components') }} as observed using (area_id, year)
    inner join {{ ref('rates__calibration') }} as calibration using (area_id)
    where calibration.method = 'microsimulation'
        and calibration.observed_year = localities.year and calibration.observed is not null
    group by localities.scenario, localities.region_id, calibration.measure
)

select *, actual - expected as gap from regions
-- A region with no events is given half of one, and one with nobody at risk can yield none.
where not coalesce(abs(gap) <= if(expected < 0.5, 0.5, 0) + 0.01 or actual = 0, false)
{% endtest %}
