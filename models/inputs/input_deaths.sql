-- A suppressed count of deaths is null, and lies between deaths_min and deaths_max.
with

published as (
    select
        area_id,
        struct_pack(first_year, last_year := year(date)::integer) as year,
        sex,
        struct_pack(age_start, age_end) as age,
        struct_pack(low := value, high := highest) as deaths,
        exposure
    from {{ ref('published_figures') }}
    where measure = 'deaths'
),

merged as (
    {{ own_or_published(ref('stg_deaths'), 'published', spans_years=true) }}
),

moved as (
    {{ on_todays_boundaries('merged', 'make_date(year.last_year, 12, 31)') }}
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
