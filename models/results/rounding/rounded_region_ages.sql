-- A region's cell is the sum of its localities'.
{{ config(tags=['by_scenario']) }}

select
    method,
    scenario,
    region_id,
    region_id as area_id,
    year,
    sex,
    age_start,
    sum(population) as population,
    sum(persons)::bigint as persons
from {{ ref('rounded_locality_ages') }}
group by all
