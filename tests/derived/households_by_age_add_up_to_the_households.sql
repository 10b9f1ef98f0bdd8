-- Every area's eight groups of householders have its households.
{{ config(tags=['by_scenario', 'by_area']) }}

select
    scenario,
    area_id,
    year,
    totals.households as expected,
    sum(ages.households) as actual,
    actual - expected as gap
from {{ ref('households__totals') }} as totals
full join {{ ref('households__ages') }} as ages using (scenario, area_id, year)
group by scenario, area_id, year, totals.households
having not coalesce(abs(gap) <= 0.01 and count_if(ages.households >= 0) = 8, false)
