-- A suppressed count of deaths is null, and lies between deaths_min and deaths_max.
with

moved as (
    {{ on_todays_boundaries(ref('stg_deaths'), 'make_date(year.last_year, 12, 31)') }}
)

select
    region_id,
    area_id,
    level,
    year.first_year,
    year.last_year,
    sex,
    age.age_start,
    age.age_end,
    case when bool_and(deaths.low = deaths.high) then sum(deaths.low * weight) end as deaths,
    sum(deaths.low * weight) as deaths_min,
    sum(deaths.high * weight) as deaths_max,
    {{ sum_if_complete('exposure') }} as exposure,
    observed_on
from moved
where deaths is not null
group by all
