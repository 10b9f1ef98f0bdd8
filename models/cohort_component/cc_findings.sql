-- Where the current launch met thin or odd data, and what it did: one line per area and cause.
with

filled_ages as (
    select distinct
        launch_id,
        'warning' as severity,
        area_id,
        'no ages at the launch census; those of its nearest date, or of its region, stand in'
            as message
    from {{ ref('cc_censuses') }}
    where is_filled
),

colleges as (
    select
        launch_id,
        area_id,
        treatment,
        given_treatment,
        round(sum(students) filter (where decades_back = 0))::bigint as students,
        bool_or(is_capped) as is_capped
    from {{ ref('cc_students') }}
    group by all
),

students as (
    select
        launch_id,
        area_id,
        unnest(['info', 'warning', 'warning']) as severity,
        unnest([
            format('a college area ({}); {:,} students stay in their ages', treatment, students),
            if(is_capped, 'more students than residents in a cell; capped at the residents', null),
            if(
                treatment != given_treatment,
                'college_areas asks for group_quarters, but none has the type college; smoothed',
                null
            )
        ]) as message
    from colleges
),

counts as (
    select
        launch_id,
        area_id,
        unnest(['info', 'warning']) as severity,
        unnest([
            if(
                bool_or(deaths_min < deaths_max),
                'suppressed deaths take their expected values',
                null
            ),
            if(bool_or(is_excluded), 'deaths of excluded_years are used, for want of others', null)
        ]) as message
    from {{ ref('cc_deaths') }}
    group by launch_id, area_id
),

death_rates as (
    select
        launch_id,
        region_id as area_id,
        unnest(['info', 'info', 'warning']) as severity,
        unnest([
            'zero deaths in ' || nullif(count_if(deaths = 0), 0)
            || ' groups of sex and age; their survival is held just below 1',
            'no deaths or no people given in ' || nullif(count_if(deaths is null), 0)
            || ' groups of sex and age; the model schedule stands in',
            if(
                max(mx) > 0.4,
                format(
                    'a very high death rate, {:.2f} a year at age {}',
                    max(mx),
                    arg_max(age_start, mx)
                ),
                null
            )
        ]) as message
    from {{ ref('cc_death_rates') }}
    where decades_back = 0
    group by launch_id, region_id
),

births as (
    select
        launch_id,
        area_id,
        'info' as severity,
        unnest([
            if(bool_or(is_suppressed), 'suppressed births take their expected values', null),
            if(
                bool_or(total_births = 0 or (births = 0 and age_start < 45)),
                'zero births in an age group of mothers, or in all',
                null
            )
        ]) as message
    from {{ ref('cc_recent_births') }}
    where decades_back = 0
    group by launch_id, area_id
),

repairs as (
    select
        launch_id,
        area_id,
        'info' as severity,
        format(
            'fertility repaired ({}); total fertility without students was {:.2f} and is {:.2f}',
            repair, observed_tfr, moderated_tfr
        ) as message
    from {{ ref('cc_repaired_fertility') }}
    where repair != 'none' and age_start = 15
),

migration as (
    select
        launch_id,
        area_id,
        unnest(['warning', 'info', 'info', 'info']) as severity,
        unnest([
            if(max(decades) = 0, 'lacks two censuses by age; takes its region''s migration', null),
            if(bool_or(is_empty), 'an empty cohort takes its region''s migration rate', null),
            if(
                bool_or(limits like '%sex%'),
                'a decade''s gap between the sexes'' migration is held to sex_migration_limit',
                null
            ),
            if(
                bool_or(limits like '%locality%'),
                'a decade''s net migration is held to locality_migration_limit',
                null
            )
        ]) as message
    from {{ ref('cc_migration_rates') }}
    group by launch_id, area_id
),

cohort_limits as (
    select
        launch_id,
        region_id as area_id,
        'info' as severity,
        format(
            'cohort_migration_limit acts on {:,} rates in {:,} localities; '
            || 'see residual_migration_rates',
            count(*), count(distinct rates.area_id)
        ) as message
    from {{ ref('cc_migration_rates') }} as rates
    where limits like '%cohort%'
    group by launch_id, region_id
),

drained as (
    select
        launch_id,
        area_id,
        'warning' as severity,
        format(
            'in scenario {}, more people would leave a cell than it has; {:,} fewer leave',
            scenario, round(sum(unmet_departures))::bigint
        ) as message
    from {{ ref('cc_steps') }}
    group by launch_id, scenario, area_id
    having sum(unmet_departures) >= 1
),

unmet_targets as (
    select
        launch_id,
        area_id,
        'warning' as severity,
        format(
            'in scenario {}, a life expectancy of {:.1f} is out of reach; the nearest is used',
            scenario, arg_max(target, year)
        ) as message
    from {{ ref('cc_mortality_targets') }}
    where not is_met
    group by launch_id, scenario, area_id
),

findings as (
    select * from filled_ages
    union all by name
    select * from students
    union all by name
    select * from counts
    union all by name
    select * from death_rates
    union all by name
    select * from births
    union all by name
    select * from repairs
    union all by name
    select * from migration
    union all by name
    select * from cohort_limits
    union all by name
    select * from drained
    union all by name
    select * from unmet_targets
)

select
    severity,
    area_id,
    message
from findings
where launch_id = 'current' and message is not null
