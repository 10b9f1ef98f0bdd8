-- The controls of places after the launch. One across a county line is divided as its people are.
select
    controls.scenario,
    start.locality_id,
    area_id,
    controls.year,
    controls.population * start.part_of_place as population
from {{ ref('input_controls') }} as controls
inner join {{ ref('places__start') }} as start using (area_id)
where controls.year > start.year
