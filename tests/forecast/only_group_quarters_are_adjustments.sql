-- A locality's adjustments are the planned changes in its group quarters, as far as there is anyone
-- to leave. A loss in nursing homes may fall short once it is a tenth of those aged 85 and over.
{{ config(tags=['by_scenario', 'by_area']) }}

with

years as (
    select
        scenario,
        area_id,
        year,
        min(set_aside_share) as set_aside_share,
        sum(cohort_groups[18]) as oldest
    from {{ ref('forecast__cells') }}
    where launch_id = 'current'
    group by all
),

kinds as (
    select
        scenario,
        area_id,
        years.year,
        plans.kind,
        sum(plans.value) filter (where plans.kind != 'nursing') as so_far,
        sum(plans.value) filter (where plans.kind = 'nursing' and plans.year = years.year)
            as nursing
    from years
    inner join {{ ref('forecast__plans') }} as plans using (scenario, area_id)
    where plans.kind != 'residents' and plans.year <= years.year
    group by all
),

stocks as (
    select distinct
        area_id,
        student_count + other_count as all_set_aside
    from {{ ref('forecast__start') }}
    where launch_id = 'current'
),

planned as (
    select
        kinds.scenario,
        area_id,
        kinds.year,
        sum(greatest(kinds.so_far, 0))
        + greatest(sum(least(kinds.so_far, 0)), -any_value(stocks.all_set_aside)) as so_far,
        sum(kinds.nursing) as nursing
    from kinds
    inner join stocks using (area_id)
    group by all
),

owed as (
    select
        scenario,
        area_id,
        year,
        coalesce(planned.so_far - lag(planned.so_far, 1, 0) over by_year, planned.so_far, 0)
        * years.set_aside_share + coalesce(planned.nursing, 0) as expected,
        if(
            -planned.nursing > least(years.oldest, lag(years.oldest) over by_year) / 10,
            -planned.nursing, 0
        ) as leeway
    from years
    left join planned using (scenario, area_id, year)
    window by_year as (partition by scenario, area_id order by year)
)

select
    scenario,
    area_id,
    year,
    owed.expected,
    steps.adjustment as actual,
    actual - owed.expected as gap
from {{ ref('forecast__components') }} as steps
inner join owed using (scenario, area_id, year)
where steps.launch_id = 'current' and not coalesce(gap between -0.01 and owed.leeway + 0.01, false)
