-- Every scenario of every locality, from the last pass that ran it, with those set aside put back.
with

passes as not materialized (
    {%- for name in ['trend', 'steered', 'controlled', 'scenarios'] %}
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

planned as (
    select
        *,
        'current' as launch_id
    from {{ ref('forecast__set_aside') }}
),

stocks as (
    select
        latest.scenario,
        start.region_id,
        passes.* exclude (run_as),
        coalesce(planned.set_aside, start.set_aside) as stock,
        coalesce(earlier.set_aside, start.set_aside) as last_stock
    from (select * rename (scenario as run_as) from passes) as passes
    inner join latest using (launch_id, area_id, pass, run_as)
    inner join {{ ref('forecast__start') }} as start using (launch_id, area_id, sex)
    left join planned
        on
            (passes.launch_id, latest.scenario, passes.area_id, passes.year, passes.sex)
            = (planned.launch_id, planned.scenario, planned.area_id, planned.year, planned.sex)
    left join planned as earlier
        on
            (passes.launch_id, latest.scenario, passes.area_id, passes.year - 1, passes.sex)
            = (earlier.launch_id, earlier.scenario, earlier.area_id, earlier.year, earlier.sex)
),

everyone as (
    select
        *,
        {{ each_age('people[i] + stock[i] * kept') }} as population,
        -- Those set aside keep their ages by coming and going: students arrive at 18, and leave.
        {{ each_age(
            'people[i] - aged[i] + last_stock[i] * if(i = 101, kept - last_kept, kept)'
            ~ ' - if(i = 1, 0, last_stock[i - 1]) * last_kept'
        ) }} as migrants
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
    round(adjustment + (list_sum(stock) - list_sum(last_stock)) * kept, 9) as adjustment,
    unmet,
    kept,
    population,
    {{ age_group_sums('people') }} as cohort_groups,
    {{ age_group_sums('migrants') }} as migrant_groups
from everyone
