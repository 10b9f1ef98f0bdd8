-- A method that gives life tables or birth rates has them for each area and year that it projects.
-- They cover every age once, and add up to the life expectancy or total fertility beside them.
with

actual as (
    select
        'life_tables' as kind,
        method,
        scenario,
        area_id,
        year,
        sum(coalesce(age_end - age_start + 1, -age_start)) = 0 and count_if(age_end is null) = 2
            as has_every_age,
        sum(ex) filter (where age_start = 0) as stated,
        sum(person_years) / 100000 as summed,
        bool_and(isfinite(mx + qx + lx + ex) is true and mx >= 0 and qx between 0 and 1) as is_valid
    from ({{ union_outputs('life_tables') }})
    where launch_id = 'current'
    group by all
    union all
    select
        'fertility_rates' as kind,
        method,
        scenario,
        area_id,
        year,
        sum(age_end - age_start + 1) = 35 as has_every_age,
        avg(tfr) as stated,
        sum(rate * (age_end - age_start + 1)) as summed,
        bool_and(isfinite(rate + tfr) is true and rate >= 0) as is_valid
    from ({{ union_outputs('fertility_rates') }})
    where launch_id = 'current'
    group by all
),

expected as (
    select
        *,
        unnest(['life_tables', 'fertility_rates']) as kind
    from ({{ owed_grid('years') }})
    where launch_id = 'current'
)

select
    expected.* exclude (launch_id, region_id, level),  -- noqa: RF02
    actual.has_every_age,
    actual.is_valid,
    actual.stated,
    actual.summed,
    actual.summed - actual.stated as gap
from expected
left join actual using (kind, method, scenario, area_id, year)
where
    method in if(
        kind = 'life_tables',
        {{ sql_literal(methods_giving('life_tables') | list) }},
        {{ sql_literal(methods_giving('fertility_rates') | list) }}
    )
    and not coalesce(actual.has_every_age and actual.is_valid and abs(gap) < 0.000001, false)
