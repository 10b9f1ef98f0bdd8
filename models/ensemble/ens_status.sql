-- Whether each region was projected, and what it had to do without.
with

members as (
    select
        region_id,
        count(*) as localities,
        count_if(earlier_censuses = 0) as without_history,
        count_if(not has_neighbors) as without_neighbors,
        max(earlier_censuses) as earlier_censuses
    from {{ ref('ens_members') }}
    where launch_id = 'current'
    group by all
),

ages as (
    select
        region_id,
        count_if(not has_own_ages) as without_ages,
        count_if(not has_own_ratios) as without_ratios
    from {{ ref('ens_cohorts') }}
    where launch_id = 'current' and sex = 'female' and age_start = 0
    group by all
),

regions as (
    select
        launches.region_id,
        launches.previous_census_date,
        ran.* exclude (region_id, previous_census_date),  -- noqa: RF02
        members.* exclude (region_id),
        ages.* exclude (region_id),
        ' of ' || members.localities || ' localities' as of_all,
        if(
            ran.base_year is not null and ages.region_id is null,
            'totals only: population_by_age lacks the ages of most localities',
            null
        ) as no_ages
    from {{ ref('launches') }} as launches
    left join {{ ref('ens_launches') }} as ran using (launch_id, region_id)
    left join members using (region_id)
    left join ages using (region_id)
    where launches.is_current
)

select
    region_id,
    if(base_year is null, 'skipped', 'ran') as status,
    case
        when previous_census_date is null
            then 'needs two censuses of the localities in population_totals'
        when base_year is null then 'horizon_year is before the latest estimate'
        else no_ages
    end as reason,
    base_year as launch_year,
    nullif(
        concat_ws(
            '; ',
            no_ages,
            if(base_date = census_date, 'no estimate a year after the census', null),
            if(earlier_censuses = 1, 'one base period stands in for three', null),
            'the trend of the surroundings for ' || nullif(without_history, 0) || of_all,
            'the region in place of neighbors for ' || nullif(without_neighbors, 0) || of_all,
            if(ages_date < census_date, 'ages carried forward from ' || year(ages_date), null),
            'the region''s ages for ' || nullif(without_ages, 0) || of_all,
            if(
                ratios_to is null and no_ages is null and base_year is not null,
                'standard survival in place of two censuses of ages',
                'the region''s cohort ratios for ' || nullif(without_ratios, 0) || of_all
            )
        ),
        ''
    ) as fallbacks
from regions
