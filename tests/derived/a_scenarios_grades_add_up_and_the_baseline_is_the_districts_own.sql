-- In every scenario a district's grades add up to its total, and the baseline has its own
-- projection.
{{ config(tags=['by_scenario']) }}

select
    varied.scenario,
    area_id,
    district,
    year,
    sum(varied.students) filter (where varied.grade != 'total') as actual,
    sum(varied.students) filter (where varied.grade = 'total') as total,
    if(varied.scenario = 'baseline', own.students, total) as expected
from {{ ref('schools__scenarios') }} as varied
inner join {{ ref('schools__totals') }} as own using (area_id, district, year)
where own.is_current
group by varied.scenario, area_id, district, year, own.students
having not coalesce(abs(actual - expected) + abs(total - expected) <= 0.01, false)
