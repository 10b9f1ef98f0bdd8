-- Whether each region was projected, and what it had to do without.
with

deaths as (
    select
        region_id,
        bool_or(source = 'ages') as is_by_age,
        min(first_year) as first_year,
        max(last_year) as last_year,
        abs(avg(years_after_census)) > 0.5 as is_off_census
    from {{ ref('cc_deaths') }}
    where launch_id = 'current' and decades_back = 0 and is_for_region
    group by all
),

trends as (
    select
        region_id,
        bool_or(has_trend) as has_trend
    from {{ ref('cc_projected_death_rates') }}
    where launch_id = 'current'
    group by all
),

fertility as (
    select
        region_id,
        count(*) as localities,
        count_if(source = 'total births') as from_totals,
        count_if(source = 'child-woman ratio') as from_children
    from {{ ref('cc_repaired_fertility') }}
    where launch_id = 'current' and age_start = 15
    group by all
),

patterns as (
    select
        region_id,
        count(births) > 0 as has_mother_ages
    from {{ ref('cc_recent_births') }}
    where launch_id = 'current' and decades_back = 0
    group by all
),

migration as (
    select
        region_id,
        max(decades_back) as decades,
        count(distinct area_id) filter (where is_from_mothers) as from_mothers
    from {{ ref('cc_residuals') }}
    where launch_id = 'current'
    group by all
)

select
    launches.region_id,
    if(launches.missing_input is null, 'ran', 'skipped') as status,
    launches.missing_input as reason,
    if(launches.missing_input is null, launches.census_year, null) as launch_year,
    nullif(
        concat_ws(
            '; ',
            if(not deaths.is_by_age, 'a model mortality schedule scaled to total deaths', null),
            if(
                deaths.is_off_census,
                format('the deaths of {} to {}', deaths.first_year, deaths.last_year),
                null
            ),
            if(not trends.has_trend, 'constant mortality, for want of a trend', null),
            if(not patterns.has_mother_ages, 'a model fertility schedule', null),
            'fertility from total births for ' || nullif(fertility.from_totals, 0) || ' of '
            || fertility.localities || ' localities',
            'fertility from child-woman ratios for ' || nullif(fertility.from_children, 0) || ' of '
            || fertility.localities || ' localities',
            'children''s migration from their mothers'' for ' || nullif(migration.from_mothers, 0)
            || ' of ' || fertility.localities || ' localities',
            if(migration.decades = 1, 'one decade of migration', null)
        ),
        ''
    ) as fallbacks
from {{ ref('cc_launches') }} as launches
left join deaths using (region_id)
left join trends using (region_id)
left join fertility using (region_id)
left join patterns using (region_id)
left join migration using (region_id)
where launches.launch_id = 'current'
