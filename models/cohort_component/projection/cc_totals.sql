-- The method is bottom-up: a region is the sum of its localities.
select
    launch_id,
    scenario,
    region_id,
    coalesce(ages.area_id, region_id) as area_id,
    year,
    sum(population) as population
from {{ ref('cc_ages') }} as ages
group by launch_id, scenario, region_id, year, rollup(ages.area_id)
