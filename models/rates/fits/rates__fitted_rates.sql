-- Each year's rates from its own window, for every area of the series, with or without counts.
with

terms as (
    select * from {{ ref('rates__terms') }}
),

-- Pooled counts are spread evenly over their years.
observed as (
    select
        launch_id,
        region_id,
        measure,
        fitted_to,
        area_id,
        year,
        sex,
        age_start,
        age_end,
        sum(exposure) / sum(last_year - first_year + 1) as exposure,
        if(bool_and(events_min = events_max), sum(events_min), null)
        / sum(last_year - first_year + 1) as observed
    from {{ ref('rates__panel') }}
    group by all
),

rates as (
    select
        launch_id,
        region_id,
        measure,
        fitted_to,
        areas.area_id,
        year,
        age_groups.sex,
        age_groups.age_start,
        age_groups.age_end,
        exp(areas.estimate + age_groups.estimate) as rate
    from terms as areas
    inner join terms as age_groups using (launch_id, region_id, measure, fitted_to, year)
    where areas.kind = 'area' and age_groups.kind = 'group'
)

select
    rates.*,
    observed.exposure,
    observed.observed,
    rates.rate * observed.exposure as fitted
from rates
left join observed
    on
        (rates.launch_id, rates.measure) = (observed.launch_id, observed.measure)
        and rates.area_id = observed.area_id
        and rates.year = observed.year
        and rates.age_start = observed.age_start
        and rates.age_end is not distinct from observed.age_end
        and rates.sex is not distinct from observed.sex
