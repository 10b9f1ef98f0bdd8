with

outputs as (
    {{ union_outputs('components') }}
)

select
    outputs.method,
    outputs.scenario,
    outputs.area_id,
    areas.area_name,
    areas.level,
    areas.region_id,
    outputs.year,
    outputs.population_start,
    outputs.births,
    outputs.deaths,
    outputs.net_migration,
    outputs.adjustment,
    outputs.population_end
from outputs
inner join {{ ref('input_areas') }} as areas using (area_id)
where outputs.launch_id = 'current'
order by outputs.method, outputs.scenario, outputs.area_id, outputs.year
