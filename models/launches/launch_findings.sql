-- Where the current launch had to fill in or reconcile a census.
with

counts as (
    select * from {{ ref('launch_census_counts') }}
    where launch_id = 'current'
),

regions as (
    select
        bases.area_id,
        bases.census_date,
        bases.census_population as counted,
        sum(counts.census_population) as summed
    from {{ ref('launch_bases') }} as bases
    inner join counts on bases.launch_id = counts.launch_id and bases.area_id = counts.region_id
    group by all
)

{{ finding('warning', "There is no count for the census of {census_date}. {census_population:.0f}
    people were interpolated between the nearest totals.") }}
from counts
where origin = 'interpolated'
union all
{{ finding('warning', "There is no count for the census of {census_date}. {census_population:.0f}
    people were carried from the nearest total at the region's rate. If the locality was merged or
    split, list it in area_changes.") }}
from counts
where origin = 'carried'
union all
{{ finding('warning', "The locality has no population total, and is not projected.") }}
from {{ ref('input_areas') }} as areas
anti join counts using (area_id)
where
    areas.level = 'locality'
    and areas.region_id in (select counted.region_id from counts as counted)
union all
{{ finding('warning', "The census of {census_date} gives the region {counted:.0f} people, but its
    localities {summed:.0f}.") }}
from regions
where abs(counted - summed) > 0.5
