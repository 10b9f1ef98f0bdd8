-- A region's migrants by age are the sums of its localities'.
{{ config(tags=['by_scenario']) }}

select
    scenario,
    region_id as area_id,
    year,
    sex,
    age_start,
    sum(net_migration) as net_migration
from {{ ref('forecast__ages') }}
where launch_id = 'current'
group by all
