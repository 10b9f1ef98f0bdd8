-- Life expectancy at birth, as the mean of the two sexes'.
{{ config(tags=['by_scenario']) }}

select
    method,
    launch_id,
    scenario,
    region_id,
    area_id,
    year,
    avg(ex) as life_expectancy
from {{ ref('rates__life_tables') }}
where age_start = 0
group by all
