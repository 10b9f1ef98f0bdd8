-- A region's races are the sums of its localities'.
{{ config(tags=['by_scenario']) }}

with

races as (
    select
        * exclude (races, population, persons),
        unnest(races) as race,
        unnest(population) as population,
        unnest(persons) as persons
    from {{ ref('rounded_races') }}
)

select
    scenario,
    region_id as area_id,
    year,
    sex,
    age_start,
    race,
    sum(population) as population,
    sum(persons)::bigint as persons
from races
group by all
