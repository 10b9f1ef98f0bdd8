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
),

last_figures as (
    select
        region_id,
        bases.base_date,
        count(*) as localities,
        min(format('{} ({})', areas.area_name, area_id)) as example
    from {{ ref('launch_bases') }} as bases
    inner join {{ ref('input_areas') }} as areas using (region_id, area_id, level)
    where bases.launch_id = 'current' and level = 'locality'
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
union all
{{ finding('warning', "The localities' last figures are of different years: {string_agg(base_date
    || ' for ' || example || if(localities > 1, ' and ' || (localities - 1) || ' more', ''), '; '
    order by base_date desc)}. The projections start from the latest, to which the others are
    carried by their trends.", 'region_id') }}
from last_figures
group by region_id
having max(base_date) - min(base_date) >= 365
