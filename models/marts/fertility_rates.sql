with

outputs as (
    {{ union_outputs('fertility_rates') }}
)

select
    outputs.method,
    outputs.scenario,
    outputs.area_id,
    areas.area_name,
    areas.level,
    areas.region_id,
    outputs.year,
    outputs.age_start,
    outputs.age_end,
    outputs.rate,
    outputs.tfr,
    outputs.repair
from outputs
inner join {{ ref('input_areas') }} as areas using (area_id)
where outputs.launch_id = 'current'
order by outputs.method, outputs.scenario, outputs.area_id, outputs.year, outputs.age_start
