-- Where the starting population fell back on an assumption: its ages, races and residences.
with

launches as (
    select * from {{ launches_of('microsimulation', 'forecast') }}
    where is_current
),

counts as (
    select * from {{ ref('base__special_totals') }} as special_totals  -- noqa: RF02
    inner join launches using (launch_id, region_id)
    where special_totals.role = 'census'
),

races as (
    select * from {{ ref('base__races') }}  -- noqa: RF02
    inner join launches using (region_id)
    where launches.method = 'microsimulation'
)

{{ finding('warning', "The last census has no ages, so the {method} starts from the region's.",
    method='method') }}
from counts
where not has_own_ages
union all
{{ fallback("the region's ages for a locality without any", 'method') }}
from counts
where not has_own_ages
union all
{{ finding('warning', "Some people have no race in the census or race_controls; the region's
    apply.", method='method') }}
from races
where has_region_race
union all
{{ fallback("the region's races for people without any", 'method') }}
from races
where has_region_race
union all
{{ finding('warning', "The fit to race_controls stopped {max(gap):.2f} people short.",
    method='method') }}
from races
where gap > 0.01
group by method, area_id
union all
{{ finding('warning', "No race_controls are dated within a year of the last census, so none were
    used.", 'region_id', 'method') }}
from {{ ref('input_race_controls') }} as race_controls
inner join launches using (region_id)
where method = 'microsimulation'
group by method, region_id
having min(abs(race_controls.date - launches.census_date)) >= 366
union all
{{ finding('warning', "Only {group_quarters:,} of {round(given_group_quarters)::bigint:,} people in
    group quarters fit within group_quarters_limit.", method='method') }}
from counts
where group_quarters < round(given_group_quarters) - 1
union all
{{ finding('info', "Of {round(given_students)::bigint:,} students outside group quarters,
    {students:,} fit within student_limit; the rest are taken to commute.", method='method') }}
from counts
where students < 0.95 * given_students - 1
union all
{{ finding('info', "The locality has a bulge at ages 18 to 24 and no enrollment, so {students:,}
    people are held in place as students.", method='method') }}
from counts
where given_students is null and students > 0
union all
{{ fallback('students inferred from ages', 'method') }}
from counts
where given_students is null and students > 0
