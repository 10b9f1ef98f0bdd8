-- What a scenario's rows and the baseline's ask of each locality that any of them touch, by year.
{{ config(tags=['by_scenario']) }}

with

paths as (
    select * from {{ ref('assumptions__paths') }}
    where method = 'forecast' and area_id != region_id and year > launch_year
),

rows as (
    select * from paths
    union all by name
    select * from {{ ref('forecast__plans') }}
    union all by name
    select
        *,  -- noqa: RF02
        'baseline' as given_scenario,
        false as is_shared
    from {{ ref('forecast__enrollment') }}
    cross join {{ ref('scenarios') }}
),

localities as (
    select
        scenario,
        region_id,
        area_id,
        bool_or(given_scenario = scenario) as is_touched,
        bool_or(given_scenario = scenario and not is_shared) as has_own_rows
    from rows
    group by all
),

trend as (
    select
        area_id,
        trend.year,
        trend.student_index,
        trend.set_aside_share,
        start.student_count,
        start.other_count,
        start.year as launch_year,
        sum(list_sum(trend.people) - list_sum(trend.aged)) as cohort_migrants,
        sum(list_dot_product(trend.aged, schedules.mobility)) as movers
    from {{ ref('forecast__trend') }} as trend
    inner join {{ ref('forecast__start') }} as start using (launch_id, area_id, sex)
    inner join {{ ref('forecast__schedules') }} as schedules using (sex)
    semi join localities using (area_id)
    where launch_id = 'current'
    group by all
),

planned_aside as (
    select
        scenario,
        area_id,
        year,
        sum(list_sum(students)) as student_count,
        sum(list_sum(others)) as other_count
    from {{ ref('forecast__set_aside') }}
    group by all
),

-- A change in those set aside is migration, as far as no plan makes it.
set_aside as (
    select
        localities.*,
        year,
        trend.* exclude (area_id, year, student_index, student_count, other_count),  -- noqa: RF02
        coalesce(enrollment.student_index, trend.student_index) as own_index,
        coalesce(planned.student_count, trend.student_count) as students,
        coalesce(planned.other_count, trend.other_count) as others,
        students * own_index + others as set_aside_count,
        set_aside_count * trend.set_aside_share as remaining,
        remaining - lag(remaining) over by_year
        - (students + others - lag(students + others) over by_year) * trend.set_aside_share
            as set_aside_migrants
    from localities
    inner join trend using (area_id)
    left join planned_aside as planned using (scenario, area_id, year)
    left join {{ ref('forecast__enrollment') }} as enrollment using (area_id, year)
    window by_year as (partition by scenario, area_id order by year)
    qualify year > trend.launch_year
),

scales as (
    select * from paths
    where measure = 'migration_scale' and first_age is null
),

immigration_scales as (
    select * from paths
    where measure = 'immigration_scale'
),

nets as (
    select * from paths
    where measure = 'net_migration' and first_age is null
),

scaled as (
    select
        set_aside.*,
        nets.given as net_given,
        nets.own_weight as net_weight,
        nets.is_shared,
        nets.given_scenario as net_scenario,
        coalesce(scales.given + scales.own_weight, 1) as scale,
        coalesce((abroad.given + abroad.own_weight - 1) * immigration.immigration, 0)
            as more_immigrants,
        scale * (set_aside.cohort_migrants + set_aside.set_aside_migrants + more_immigrants)
            as migrants,
        if(nets.is_shared, migrants, nets.given + nets.own_weight * migrants) as own_migrants,
        -- A scenario's own rows also govern the migrants who met the baseline's controls.
        if(scales.given_scenario = scenario, scale, 1)
        * if(nets.given_scenario = scenario, nets.own_weight, 1) as control_weight
    from set_aside
    left join scales using (scenario, area_id, year)
    left join immigration_scales as abroad using (scenario, area_id, year)
    left join nets using (scenario, area_id, year)
    left join {{ ref('forecast__immigration') }} as immigration using (area_id)
),

-- The localities without a row of their own share the gap to their region's, by their movers.
targets as (
    select
        scenario as net_scenario,
        area_id,
        year,
        own_migrants + if(
            is_shared,
            {{ rake(
                'movers',
                'net_given + net_weight * sum(migrants) over region - sum(own_migrants) over region',
                'scenario, region_id, year, is_shared'
            ) }},
            0
        ) as net_migration
    from scaled
    where net_given is not null
    window region as (partition by scenario, region_id, year)
),

planned as (
    select
        scenario,
        area_id,
        year,
        sum(if(kind = 'residents', value, 0)) as residents,
        sum(if(kind = 'residents' and first_age is null, value, 0)) as ageless,
        sum(if(kind = 'nursing', value, 0)) as nursing
    from {{ ref('forecast__plans') }}
    group by all
)

select
    scenario,
    scaled.region_id,
    area_id,
    year,
    scaled.is_touched,
    scaled.has_own_rows,
    scaled.scale,
    scaled.more_immigrants,
    scaled.control_weight,
    scaled.own_index as student_index,
    scaled.set_aside_count,
    planned.nursing,
    greatest(planned.ageless, 0) as new_residents,
    -- Those set aside come and go whatever the scale, so the cohorts make up for them.
    (scaled.scale - 1) * scaled.set_aside_migrants + least(planned.ageless, 0) as more_migrants,
    targets.net_migration - scaled.set_aside_migrants + coalesce(planned.residents, 0)
        as cohort_migrants
from scaled
left join planned using (scenario, area_id, year)
-- A target that is the baseline's stays as the baseline solved it.
left join targets using (net_scenario, area_id, year)
