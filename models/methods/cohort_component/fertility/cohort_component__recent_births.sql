-- Each area's women at the last two censuses, with its yearly births around each: the mean of three
-- overlapping three-year means, over the five years nearest the census.
with

women as (
    select * from {{ ref('cohort_component__population') }}
    where sex = 'female' and age_start between 15 and 45 and decades_back <= 1
),

births as (
    select * from {{ ref('cohort_component__births') }}
),

years as (
    select distinct
        women.launch_id,
        women.area_id,
        women.decades_back,
        births.source,
        births.middle,
        abs(births.middle - {{ decimal_year('women.date') }}) as distance
    from women
    inner join births using (launch_id, area_id)
    where women.age_start = 15
),

nearest_years as (
    select
        *,
        min(distance) over by_source as nearest
    from years
    where decades_back = 0 or distance <= 5
    window by_source as (partition by launch_id, area_id, decades_back, source)
    qualify row_number() over (by_source order by distance, middle) <= 5
),

-- Births by age hold, unless they are more than five years from the census and totals are not.
best_source as (
    select * from nearest_years
    where distance < nearest + 6
    qualify rank() over (
        partition by launch_id, area_id, decades_back
        order by nearest > 5, source != 'ages', nearest, source
    ) = 1
),

weights as (
    select
        *,
        least(
            row_number() over (census order by middle),
            row_number() over (census order by middle desc)
        ) as weight,
        count(*) over census as years
    from best_source
    window census as (partition by launch_id, area_id, decades_back)
),

means as (
    select
        weights.launch_id,
        weights.area_id,
        weights.decades_back,
        weights.years,
        births.age_start,
        sum(births.births * weights.weight) / sum(weights.weight) as births,
        bool_or(births.is_suppressed) as is_suppressed
    from weights
    inner join births using (launch_id, area_id, source, middle)
    group by all
),

totals as (
    select * exclude (age_start) from means
    where age_start is null
)

select
    women.launch_id,
    women.region_id,
    women.area_id,
    women.level,
    women.decades_back,
    women.age_start,
    women.population as women,
    women.non_students,
    means.births,
    totals.births as total_births,
    totals.years,
    coalesce(means.is_suppressed, totals.is_suppressed, false) as is_suppressed
from women
left join means using (launch_id, area_id, decades_back, age_start)
left join totals using (launch_id, area_id, decades_back)
