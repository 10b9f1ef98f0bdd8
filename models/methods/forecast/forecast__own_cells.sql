-- Each locality from the last pass that ran it, with those set aside put back. A scenario has rows
-- only for the localities that it touches.
{{ config(tags=['by_scenario', 'by_area']) }}

with

-- Held here, the rows are shared out among the cores.
passes as materialized (
    select
        * exclude (aged),
        {{ age_group_sums('aged') }} as aged_groups,
        0 as pass
    from {{ ref('forecast__trend') }}
    {%- for name in ['baseline_rows', 'baseline_controls', 'scenario_rows', 'scenario_controls'] %}
        union all by name
        select
            *,
            'current' as launch_id,
            {{ loop.index }} as pass
        from {{ ref('forecast__' ~ name) }}
    {%- endfor %}
),

latest as (
    select
        launch_id,
        scenario,
        area_id,
        max(pass) as pass
    from passes
    group by all
),

steps as materialized (
    select
        start.region_id,
        passes.* exclude (region_id),  -- noqa: RF02
        coalesce(planned.students, start.students) as students,
        coalesce(planned.others, start.others) as others
    from passes
    semi join latest using (launch_id, scenario, area_id, pass)
    inner join {{ ref('forecast__start') }} as start using (launch_id, area_id, sex)
    left join {{ ref('forecast__set_aside') }} as planned
        on
            (passes.launch_id, passes.scenario, passes.area_id, passes.year, passes.sex)
            = ('current', planned.scenario, planned.area_id, planned.year, planned.sex)
),

stocks as materialized (
    select
        * exclude (students, others),
        {{ set_aside_by_age('steps', 'steps') }} as set_aside,
        {{ each_age('students[age] + others[age]') }} as planned
    from steps
),

grouped as materialized (
    select
        * exclude (planned),
        {{ age_group_sums('people') }} as cohort_groups,
        {{ age_group_sums('set_aside') }} as aside_groups,
        {{ age_group_sums('planned') }} as planned_groups,
        {{ a_year_older('set_aside') }} as older_aside
    from stocks
),

last_year as (
    select
        launch_id,
        scenario,
        area_id,
        sex,
        year + 1 as year,
        planned_groups as last_planned_groups,
        {{ age_group_sums('older_aside') }} as staying_groups
    from grouped
),

changed as (
    select
        *,  -- noqa: RF02
        {{ each_group(
            'coalesce(planned_groups[age] - last_planned_groups[age], 0) * set_aside_share'
        ) }}
            as planned_changes
    from grouped
    left join last_year using (launch_id, scenario, area_id, sex, year)
)

select
    launch_id,
    scenario,
    region_id,
    area_id,
    year,
    sex,
    births,
    deaths,
    round(coalesce(nursing_change, 0) + list_sum(planned_changes), 9) as adjustment,
    coalesce(unmet_leavers, 0) as unmet_leavers,
    student_index,
    set_aside_share,
    {{ each_age('people[age] + set_aside[age]') }} as population,
    {{ each_group('cohort_groups[age] + aside_groups[age]') }} as age_groups,
    cohort_groups,
    -- Those set aside keep their ages by coming and going: students arrive at 18, and leave.
    {{ each_group('cohort_groups[age] - aged_groups[age]
        + coalesce(aside_groups[age] - staying_groups[age], 0) - planned_changes[age]') }}
        as migrant_groups
from changed
