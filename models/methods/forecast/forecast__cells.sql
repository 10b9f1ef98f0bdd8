-- Every scenario of every locality, from the last pass that ran it, with those set aside put back.
with

-- Held here, the rows are shared out among the cores.
passes as materialized (
    {%- for name in ['trend', 'steered', 'controlled', 'scenario_pass'] %}
        {{ 'union all by name' if not loop.first }}
        select
            *,
            {{ loop.index }} as pass
        from {{ ref('forecast__' ~ name) }}
    {%- endfor %}
),

latest as (
    select
        passes.launch_id,
        passes.area_id,
        scenarios.scenario,
        max(passes.pass) as pass,
        arg_max(passes.scenario, passes.pass) as run_as
    from (select distinct
        launch_id,
        scenario,
        area_id,
        pass
    from passes) as passes
    inner join {{ ref('scenarios') }} as scenarios
        on passes.scenario in (scenarios.scenario, 'baseline')
    where passes.launch_id = 'current' or scenarios.scenario = 'baseline'
    group by all
),

start as materialized (
    select
        *,
        {{ age_group_sums('set_aside') }} as as_they_are,
        {{ age_group_sums('set_aside', later=1) }} as a_year_on
    from {{ ref('forecast__start') }}
),

planned as (
    select
        *,
        'current' as launch_id,
        {{ age_group_sums('set_aside') }} as as_they_are,
        {{ age_group_sums('set_aside', later=1) }} as a_year_on
    from {{ ref('forecast__set_aside') }}
),

stocks as (
    select
        latest.scenario,
        start.region_id,
        passes.* exclude (run_as),
        coalesce(planned.set_aside, start.set_aside) as stock,
        coalesce(planned.as_they_are, start.as_they_are) as stock_groups,
        coalesce(earlier.as_they_are, start.as_they_are) as last_groups,
        coalesce(earlier.a_year_on, start.a_year_on) as older_groups
    from (select * rename (scenario as run_as) from passes) as passes
    inner join latest using (launch_id, area_id, pass, run_as)
    inner join start using (launch_id, area_id, sex)
    left join planned
        on
            (passes.launch_id, latest.scenario, passes.area_id, passes.year, passes.sex)
            = (planned.launch_id, planned.scenario, planned.area_id, planned.year, planned.sex)
    left join planned as earlier
        on
            (passes.launch_id, latest.scenario, passes.area_id, passes.year - 1, passes.sex)
            = (earlier.launch_id, earlier.scenario, earlier.area_id, earlier.year, earlier.sex)
),

grouped as (
    select
        *,
        {{ age_group_sums('people') }} as cohort_groups
    from stocks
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
    round(adjustment + (list_sum(stock_groups) - list_sum(last_groups)) * kept, 9) as adjustment,
    unmet,
    kept,
    {{ each_age('people[i] + stock[i] * kept') }} as population,
    {{ each_group('cohort_groups[g] + stock_groups[g] * kept') }} as age_groups,
    cohort_groups,
    -- Those set aside keep their ages by coming and going: students arrive at 18, and leave.
    {{ each_group(
        'cohort_groups[g] - aged_groups[g] + last_groups[g] * kept - older_groups[g] * last_kept'
    ) }} as migrant_groups
from grouped
