-- Where the starting population fell back on an assumption: its ages, races and residences.
with

launches as (
    select * from {{ ref('vr_launches') }}
    where can_run
),

without_ages as (
    select distinct
        region_id,
        area_id,
        'warning' as severity,
        'the region''s ages for a locality without any' as fallback,
        'The last census has no ages, so the simulation starts from the region''s.' as message
    from {{ ref('ms_census_ages') }}
    where not has_own_ages
),

races as (
    select
        region_id,
        area_id,
        'warning' as severity,
        if(bool_or(has_region_race), 'the region''s races for people without any', null)
            as fallback,
        case
            when bool_or(has_region_race)
                then 'Some people have no race in the census or race_controls; the region''s apply.'
            when max(gap) > 0.01
                then format('The fit to race_controls stopped {:.2f} people short.', max(gap))
        end as message
    from {{ ref('ms_census_races') }}
    group by region_id, area_id
),

unused_race_controls as (
    select
        region_id,
        region_id as area_id,
        'warning' as severity,
        null as fallback,
        'No race_controls are dated within a year of the last census, so none were used.' as message
    from {{ ref('input_race_controls') }} as controls
    inner join launches using (region_id)
    group by region_id
    having min(abs(controls.date - launches.census_date)) >= 366
),

special_totals as (
    select
        region_id,
        area_id,
        sum(group_quarters)::bigint as housed,
        sum(students)::bigint as set_aside,
        round(any_value(given_group_quarters))::bigint as counted,
        round(any_value(given_students))::bigint as enrolled
    from {{ ref('ms_census_residences') }}
    where is_last
    group by all
),

special as (
    select
        region_id,
        area_id,
        unnest(['warning', 'info', 'info']) as severity,
        unnest([
            null, null, if(enrolled is null and set_aside > 0, 'students inferred from ages', null)
        ]) as fallback,
        unnest([
            if(housed < counted - 1, format(
                'Only {:,} of {:,} people in group quarters fit within group_quarters_limit.',
                housed, counted
            ), null),
            if(set_aside < 0.95 * enrolled - 1, format(
                'Of {:,} students outside group quarters, {:,} fit within student_limit; '
                || 'the rest are taken to commute.', enrolled, set_aside
            ), null),
            if(enrolled is null and set_aside > 0, format(
                'The locality has a bulge at ages 18 to 24 and no enrollment, so {:,} people '
                || 'are held in place as students.', set_aside
            ), null)
        ]) as message
    from special_totals
)

select * from special
union all by name
select * from without_ages
union all by name
select * from races
union all by name
select * from unused_race_controls
