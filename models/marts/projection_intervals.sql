select
    intervals.method,
    intervals.scenario,
    intervals.area_id,
    areas.area_name,
    areas.level,
    areas.region_id,
    intervals.year,
    coverages.coverage::double as coverage,
    intervals.population,
    if(coverages.coverage = 0.8, intervals.lower_80, intervals.lower_95) as lower_bound,
    if(coverages.coverage = 0.8, intervals.upper_80, intervals.upper_95) as upper_bound,
    intervals.calibration
from {{ ref('method_intervals') }} as intervals
inner join {{ ref('input_areas') }} as areas using (area_id)
cross join (values (0.8), (0.95)) as coverages (coverage)
where intervals.launch_id = 'current'
order by intervals.method, intervals.scenario, intervals.area_id, intervals.year, coverages.coverage
