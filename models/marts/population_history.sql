select
    totals.area_id,
    areas.area_name,
    areas.level,
    areas.region_id,
    totals.date,
    year(totals.date)::integer as year,
    totals.basis,
    totals.population
from {{ ref('input_totals') }} as totals
inner join {{ ref('input_areas') }} as areas using (area_id)
order by totals.area_id, totals.date
