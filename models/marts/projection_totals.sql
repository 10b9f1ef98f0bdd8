select
    totals.method,
    totals.scenario,
    totals.area_id,
    areas.area_name,
    areas.level,
    areas.region_id,
    totals.year,
    totals.population,
    totals.persons
from {{ ref('rounded_totals') }} as totals
inner join {{ ref('input_areas') }} as areas using (area_id)
order by totals.method, totals.scenario, totals.area_id, totals.year
