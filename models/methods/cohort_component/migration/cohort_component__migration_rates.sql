-- The rates that the steps use: the mean of a locality's decades, or its region's if it has none.
-- age_start is -5 for those born in a step, and 80 for everyone aged 80 and over.
with

decades as (
    select * from {{ ref('cohort_component__limited_rates') }}
),

means as (
    select
        launch_id,
        area_id,
        sex,
        age_start,
        avg(rate) as rate,
        avg(unlimited_rate) as unlimited_rate,
        nullif(
            concat_ws(
                ', ',
                if(bool_or(is_cohort_limited), 'cohort', null),
                if(bool_or(is_sex_limited), 'sex', null),
                if(bool_or(is_locality_limited), 'locality', null)
            ),
            ''
        ) as limits,
        bool_or(is_empty) as is_empty,
        count(*) as decades
    from decades
    group by all
),

regions as (
    select
        launch_id,
        region_id,
        sex,
        age_start,
        max(region_rate) as rate
    from decades
    group by all
),

cells as (
    select
        launch_id,
        region_id,
        area_id,
        sex,
        age_start - 5 as age_start
    from {{ ref('cohort_component__population') }}
    where decades_back = 0 and level = 'locality'
)

select
    cells.*,
    coalesce(means.rate, regions.rate, 0) as rate,
    coalesce(means.unlimited_rate, regions.rate, 0) as unlimited_rate,
    means.limits,
    coalesce(means.decades, 0)::integer as decades,
    coalesce(means.is_empty, false) as is_empty
from cells
left join regions using (launch_id, region_id, sex, age_start)
left join means using (launch_id, area_id, sex, age_start)
