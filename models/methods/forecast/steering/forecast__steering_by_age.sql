-- What the rows that name some ages ask of each locality: `scales` on the trend's migrants, null at
-- the ages that no override names, and a number of `migrants` to add.
{{ config(tags=['by_scenario']) }}

with

overrides as (
    select * from {{ ref('assumptions__paths') }}
    where method = 'forecast' and area_id != region_id and year > launch_year and first_age >= 0
),

plans as (
    select * from {{ ref('forecast__plans') }}
    where first_age is not null
),

steered as (
    select
        scenario,
        area_id,
        year
    from overrides
    union distinct
    select
        scenario,
        area_id,
        year
    from plans
),

lists as (
    select
        trend.*,
        {{ set_aside_by_age('start', 'trend') }} as set_aside
    from {{ ref('forecast__trend') }} as trend
    inner join {{ ref('forecast__start') }} as start using (launch_id, area_id, sex)
    semi join steered using (area_id)
    where launch_id = 'current'
),

last_lists as (
    select
        *,
        lag(set_aside) over (partition by area_id, sex order by year) as last_set_aside
    from lists
),

trend as (
    select
        last_lists.area_id,
        last_lists.year,
        sex,
        unnest(range(101)) as age,
        unnest(last_lists.aged) as residents,
        unnest(last_lists.aged) * unnest(schedules.mobility) + 1e-9 as movers,
        unnest(schedules.arrival_shares) as arrival_share,
        unnest(last_lists.set_aside) - unnest({{ a_year_older('last_set_aside') }})
            as set_aside_migrants,
        unnest(last_lists.people) - unnest(last_lists.aged) as cohort_migrants
    from last_lists
    inner join {{ ref('forecast__schedules') }} as schedules using (sex)
),

{% set band = 'scenario, region_id, year, measure, first_age, last_age' %}
cells as (
    select
        *,  -- noqa: RF02
        trend.cohort_migrants + trend.set_aside_migrants as migrants,
        trend.movers / sum(trend.movers) over locality as mover_share,
        sum(trend.set_aside_migrants) over locality as band_set_aside_migrants,
        migrants + mover_share * if(
            overrides.is_shared,
            0, overrides.given + (overrides.own_weight - 1) * sum(migrants) over locality
        ) as own_migrants
    from overrides
    inner join trend using (area_id, year)
    where trend.age between overrides.first_age and overrides.last_age
    window locality as (partition by {{ band }}, area_id)
),

-- As for all ages, the localities without a row of their own share the gap to their region's.
targets as (
    select
        scenario as given_scenario,
        area_id,
        year,
        measure,
        first_age,
        last_age,
        sex,
        age,
        own_migrants + if(
            is_shared,
            {{ rake(
                'movers',
                'given + own_weight * sum(migrants) over region - sum(own_migrants) over region',
                band ~ ', is_shared'
            ) }},
            0
        ) as net_migration
    from cells
    where measure = 'net_migration'
    window region as (partition by {{ band }})
),

-- Those set aside come and go whatever the row, so the cohorts make up for them. Where ages
-- overlap, a scenario's row holds over the baseline's, and then a locality's over its region's.
overridden as (
    select
        scenario,
        area_id,
        year,
        sex,
        age,
        if(measure = 'net_migration', 0, cells.given + cells.own_weight * steering.scale)
            as age_scale,
        if(
            measure = 'net_migration',
            targets.net_migration - cells.set_aside_migrants,
            (age_scale - 1) * cells.band_set_aside_migrants * cells.mover_share
        ) as added
    from cells
    inner join {{ ref('forecast__steering') }} as steering using (scenario, area_id, year)
    left join targets using (given_scenario, area_id, year, measure, first_age, last_age, sex, age)
    qualify row_number() over (
        partition by scenario, area_id, year, sex, age
        order by given_scenario != scenario, cells.is_shared
    ) = 1
),

-- Within their ages, newcomers have movers' ages, and leavers the residents'.
planned_cells as (
    select
        plans.scenario,
        area_id,
        year,
        trend.sex,
        trend.age,
        {{ rake(
            'if(plans.value > 0, trend.arrival_share, trend.residents)', 'plans.value',
            'plans.scenario, area_id, year, plans.source_file, plans.source_row'
        ) }} as added
    from plans
    inner join trend using (area_id, year)
    where trend.age between plans.first_age and plans.last_age
),

planned as (
    select
        * exclude (added),
        sum(added) as added
    from planned_cells
    group by all
)

select
    scenario,
    area_id,
    year,
    sex,
    list(overridden.age_scale order by age) as scales,
    list(coalesce(overridden.added, 0) + coalesce(planned.added, 0) order by age) as migrants
from steered
inner join trend using (area_id, year)
left join overridden using (scenario, area_id, year, sex, age)
left join planned using (scenario, area_id, year, sex, age)
group by all
