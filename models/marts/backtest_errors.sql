select
    totals.method,
    totals.area_id,
    areas.area_name,
    areas.level,
    areas.region_id,
    totals.launch_year,
    totals.year,
    totals.horizon,
    totals.size_class,
    totals.launch_population,
    totals.projected,
    totals.actual,
    totals.percent_error,
    intervals.lower_80,
    intervals.upper_80,
    intervals.lower_95,
    intervals.upper_95
from {{ ref('backtest_totals') }} as totals
inner join {{ ref('method_intervals') }} as intervals using (method, launch_id, area_id, year)
inner join {{ ref('input_areas') }} as areas using (area_id)
order by totals.method, totals.area_id, totals.launch_year, totals.year
