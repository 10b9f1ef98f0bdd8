-- Where the current launch left the usual formulas, and what it had to do without.
with

launches as (
    select * from {{ launches_of('hamilton_perry') }}
    where is_current
),

totals as (
    select * from {{ ref('hamilton_perry__locality_totals') }}
    where launch_id = 'current'
),

steep as (
    select
        year,
        unnest([if(is_steep, area_id, null), if(is_region_steep, region_id, null)]) as area_id
    from totals
),

localities as (
    select * from {{ ref('hamilton_perry__cohorts') }}  -- noqa: RF02
    inner join {{ ref('hamilton_perry__first_decade') }} using (launch_id, area_id, age_start)
    left join {{ ref('hamilton_perry__recent_births') }} using (launch_id, area_id)
    where launch_id = 'current' and age_start = 0
),

settings as (
    select horizon_year as asked from {{ ref('settings') }}
)

{{ finding('warning', "A linear step to {string_agg(distinct year, ', ' order by year)} would remove
    over half of the people, so the exponential rate was used.") }}
from steep
where area_id is not null
group by area_id
union all
{{ finding('warning', "The localities' controls for {string_agg(distinct year, ', ' order by year)}
    exceed the region's trend, so the region is the sum of its localities.", 'region_id') }}
from totals
where is_region_raised
group by region_id
union all
{{ finding('warning', "The locality has no base period of its own, and grows at its region's
    rate.") }}
from {{ ref('hamilton_perry__trends') }}
where launch_id = 'current' and form = 'region'
union all
{{ finding('warning', "The last census has no ages, so the region's age structure was used.") }}
from localities
where not has_launch_ages
union all
{{ finding('warning', "The earlier census has no ages, so the region's cohort ratios were used.") }}
from localities
where has_launch_ages and not has_earlier_ages
union all
{{ finding('warning', "Ages from 65 up would fill the first total, so all ages were scaled.") }}
from localities
where are_all_ages_scaled
union all
{{ finding('warning', "Ages 20 to 64 made room for the births in proportion, not in ninths.") }}
from localities
where births_spread = 'working_ages'
union all
{{ finding('warning', "Ages 20 to 64 cannot make room for the births, so all ages were scaled.") }}
from localities
where births_spread = 'all_ages'
union all
{{ fallback("{unnest([
    if(base_date = census_date, 'no estimate a year after the census', null),
    if(oldest_census_date is null, 'two censuses stand in for three', null),
    if(asked > horizon_year, 'the rules end in ' || horizon_year || ', before horizon_year', null)
])}") }}
from launches
cross join settings
union all
{{ fallback_for_some("the region's ages or ratios", 'localities',
    'not (has_launch_ages and has_earlier_ages)') }}
union all
{{ fallback_for_some('child ratios in place of ten years of births', 'localities',
    'latest_births is null') }}
