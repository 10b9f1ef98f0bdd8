-- Whether each region was projected, and what it had to do without.
with

localities as (
    select
        cohorts.region_id,
        count(*) as localities,
        count_if(not (cohorts.has_launch_ages and cohorts.has_earlier_ages)) as without_ages,
        count_if(births.area_id is null) as without_births
    from {{ ref('hp_cohorts') }} as cohorts
    left join {{ ref('hp_recent_births') }} as births using (launch_id, area_id)
    where cohorts.launch_id = 'current' and cohorts.age_start = 0
    group by all
),

regions as (
    select
        launches.region_id,
        launches.census_year,
        launches.previous_census_date is not null as has_run,
        localities.* exclude (region_id),
        bases.base_date,
        launches.census_date,
        launches.oldest_census_date,
        settings.horizon_year,
        case
            when localities.region_id is null then format(
                'totals only: population_by_age lacks ages at the census of {} or {}',
                launches.census_year - 10, launches.census_year
            )
        end as no_ages
    from {{ ref('launches') }} as launches
    cross join {{ ref('settings') }} as settings
    left join localities using (region_id)
    left join {{ ref('launch_bases') }} as bases
        on launches.launch_id = bases.launch_id and launches.region_id = bases.area_id
    where launches.is_current
)

select
    region_id,
    if(has_run, 'ran', 'skipped') as status,
    if(has_run, no_ages, 'needs two censuses of the localities in population_totals') as reason,
    if(has_run, census_year, null) as launch_year,
    nullif(
        concat_ws(
            '; ',
            if(has_run, no_ages, null),
            if(has_run and base_date = census_date, 'no estimate a year after the census', null),
            if(has_run and oldest_census_date is null, 'two censuses stand in for three', null),
            'the region''s ages or ratios for ' || nullif(without_ages, 0) || ' of ' || localities
            || ' localities',
            'child ratios in place of ten years of births for ' || nullif(without_births, 0)
            || ' of ' || localities || ' localities',
            if(
                has_run and horizon_year > census_year + 35,
                'the rules end in ' || (census_year + 35) || ', before horizon_year',
                null
            )
        ),
        ''
    ) as fallbacks
from regions
