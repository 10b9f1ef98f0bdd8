-- Every range is finite and nested around its value. The three broad ages add up to the population
-- that the area or the group has in its own totals.
{{ config(tags=['by_scenario']) }}

with

ranges as (
    select * from {{ ref('ranges__areas') }}
    union all by name
    select * from {{ ref('ranges__groups') }}
),

totals as (
    select * from {{ ref('whole_totals') }}
    union all by name
    select * from {{ ref('groups__totals') }}
),

sums as (
    select
        scenario,
        coalesce(area_id, 'group ' || group_id) as id,
        year,
        sum(population) filter (where measure = 'population') as actual,
        sum(population) filter (where measure in ('age_0_17', 'age_18_64', 'age_65_plus'))
            as by_age,
        bool_and((
            0 <= lower_95 and lower_95 <= lower_80 and lower_80 <= population
            and population <= upper_80 and upper_80 <= upper_95 and isfinite(upper_95)
        ) is true) as is_nested
    from ranges
    group by all
),

expected as (
    select
        scenario,
        coalesce(area_id, 'group ' || group_id) as id,
        year,
        population as expected
    from totals
    where method = 'forecast'
)

select * from expected  -- noqa: RF02
left join sums using (scenario, id, year)
where not coalesce(
    sums.is_nested and abs(sums.actual - expected.expected) <= 0.01
    and abs(coalesce(sums.by_age, sums.actual) - expected.expected) <= 0.01,
    false
)
