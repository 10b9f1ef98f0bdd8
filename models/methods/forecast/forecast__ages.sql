-- The localities in five-year groups, as every method gives them.
{{ config(materialized='ephemeral') }}

select
    launch_id,
    cells.scenario,
    region_id,
    cells.area_id,
    cells.year,
    cells.sex,
    cells.student_index,
    unnest(range(0, 90, 5))::integer as age_start,
    unnest(cells.age_groups) as population,
    unnest(cells.cohort_groups) as in_cohorts,
    unnest(cells.migrant_groups) as net_migration
from {{ ref('forecast__cells') }} as cells
inner join {{ launches_of('forecast') }} as launches using (launch_id, region_id)
where cells.year in launches.years
