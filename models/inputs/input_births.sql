-- A suppressed count of births is null, and lies between births_min and births_max.
with

published as (
    select
        area_id,
        struct_pack(first_year, last_year := year(date)::integer) as year,
        struct_pack(age_start, age_end) as mother_age,
        struct_pack(low := value, high := highest) as births,
        exposure
    from {{ ref('published_figures') }}
    where measure = 'births'
),

merged as (
    {{ own_or_published(ref('stg_births'), 'published', spans_years=true) }}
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
    mother_age.age_start,
    mother_age.age_end,
    case when bool_and(births.low = births.high) then sum(births.low * weight) end as births,
    sum(births.low * weight) as births_min,
    sum(births.high * weight) as births_max,
    {{ sum_if_complete('exposure') }} as exposure,
    observed_on
from moved
where births is not null
group by all
