-- Each method that takes controls equals them in their scenario, in every year that it projects.
select
    method,
    scenario,
    area_id,
    year,
    controls.population as expected,
    totals.population as actual,
    actual - expected as gap
from {{ ref('launch_controls') }} as controls
left join {{ ref('method_totals') }} as totals using (method, launch_id, scenario, area_id, year)
where controls.is_owed and not coalesce(abs(gap) <= 0.01, false)
