with

outputs as (
    {{ union_outputs('life_tables') }}
)

select
    outputs.method,
    outputs.scenario,
    outputs.area_id,
    areas.area_name,
    areas.level,
    areas.region_id,
    outputs.year,
    outputs.sex,
    outputs.age_start,
    outputs.age_end,
    outputs.mx,
    outputs.qx,
    outputs.lx,
    outputs.person_years,
    outputs.ex
from outputs
inner join {{ ref('input_areas') }} as areas using (area_id)
where outputs.launch_id = 'current'
order by
    outputs.method, outputs.scenario, outputs.area_id, outputs.year, outputs.sex, outputs.age_start
