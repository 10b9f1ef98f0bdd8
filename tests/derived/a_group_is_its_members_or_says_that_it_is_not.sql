-- Each group's total is that of its members before rounding, and is whole only if none is missing.
with

members as (
    select
        group_id,
        count(*) as member_count
    from {{ ref('input_area_groups') }}
    group by group_id
),

totals as (
    select * from {{ ref('method_totals') }}
    where launch_id = 'current'
    union all by name
    select * from {{ ref('place_sums') }}
),

expected as (
    select
        totals.method,
        totals.scenario,
        groups.group_id,
        totals.year,
        count(*) as areas,
        sum(groups.share * totals.population) as population
    from totals
    inner join {{ ref('input_area_groups') }} as groups using (area_id)
    group by all
)

select
    method,
    scenario,
    group_id,
    year,
    expected.population as expected,
    actual.population as actual
from expected
full join {{ ref('groups__totals') }} as actual using (method, scenario, group_id, year)
left join members using (group_id)
where not coalesce(
    abs(actual.population - expected.population) <= 0.01
    and abs(actual.persons - expected.population) <= expected.areas + 0.5
    and actual.is_partial = (expected.areas < members.member_count),
    false
)
