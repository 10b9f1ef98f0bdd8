-- The localities in five-year age groups, as every method gives them.
{{ config(tags=['by_scenario']) }}

with

cells as (
    {{ simulated_cells('persons') }}
)

select
    'current' as launch_id,
    scenario,
    region_id,
    area_id,
    year,
    sex,
    least(age // 5 * 5, 85) as age_start,
    sum(persons)::bigint as population
from cells
group by all
