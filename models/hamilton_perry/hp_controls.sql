-- The controls that fall on a projected year. Only the current launch sees them.
select
    launches.launch_id,
    controls.area_id,
    controls.year,
    controls.population as control
from {{ ref('input_controls') }} as controls
inner join {{ ref('hp_launches') }} as launches using (region_id)
where
    launches.is_current
    and controls.level != 'place'
    and controls.year - launches.census_year in (10, 15, 20, 25, 30, 35)
