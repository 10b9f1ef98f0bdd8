-- The baseline of each method that takes controls equals them, in every year that it projects.
with

baselines as (
    select * from {{ ref('method_totals') }}
    where scenario = 'baseline'
)

select
    controls.method,
    area_id,
    year,
    controls.population as expected,
    totals.population as actual,
    actual - expected as gap
from {{ ref('launch_controls') }} as controls
left join baselines as totals
    using (method, launch_id, area_id, year)
where controls.is_owed and not coalesce(abs(gap) <= 0.01, false)
