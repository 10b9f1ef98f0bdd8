-- Localities that borrow from others, and what each region had to do without.
with

launches as (
    select * from {{ launches_of('ensemble') }}
    where is_current
),

members as (
    select
        *,
        max(base_date) over (partition by region_id) as latest_date
    from {{ ref('ensemble__members') }}
    where launch_id = 'current'
),

cohorts as (
    select * from {{ ref('ensemble__cohorts') }} as cohorts  -- noqa: RF02
    inner join launches using (launch_id, region_id)
    where cohorts.is_latest and cohorts.sex = 'female' and cohorts.age_start = 0
)

{{ finding('warning', "The locality has no earlier census, so it follows the trend of its
    surroundings.") }}
from members
where earlier_censuses = 0
union all
{{ finding('info', "The locality has no estimate for {latest_date}, so its trend runs from
    {base_date}.") }}
from members
where base_date < latest_date
union all
{{ finding('warning', "The locality has no ages of its own, so it takes its region's.") }}
from cohorts
where not has_own_ages
union all
{{ fallback("{unnest([
    if(base_date = census_date, 'no estimate a year after the census', null),
    if(oldest_census_date is null, 'one base period stands in for three', null),
    if(ages_date < census_date, 'ages carried forward from ' || year(ages_date), null),
    if(ages_date is not null and ratios_date is null,
        'standard survival in place of two censuses of ages', null)
])}") }}
from launches
union all
{{ fallback_for_some('the trend of the surroundings', 'members', 'earlier_censuses = 0') }}
union all
{{ fallback_for_some('the region in place of neighbors', 'members', 'not has_neighbors') }}
union all
{{ fallback_for_some("the region's ages", 'cohorts', 'not has_own_ages') }}
union all
{{ fallback_for_some("the region's cohort ratios", 'cohorts',
    'not has_own_ratios and ratios_date is not null') }}
