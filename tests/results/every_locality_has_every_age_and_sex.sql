-- In each year that a method declared to have ages, each locality has each of the 36 cells once.
-- A method that declares no launch owes them in each year that it gives any.
with

actual as (
    select
        * exclude (sex, age_start, population),
        count(*) as actual_rows,
        -- One bit a cell is far cheaper than a distinct count.
        bit_count(bit_or(case
            when sex in ('female', 'male') and age_start between 0 and 85 and age_start % 5 = 0
                then 1::bigint << (age_start // 5 + if(sex = 'male', 18, 0))
        end)) as actual_cells
    from {{ ref('method_ages') }}
    group by all
),

undeclared as (
    select distinct actual.* exclude (area_id, actual_rows, actual_cells) from actual  -- noqa: RF02
    anti join {{ ref('launch_methods') }} using (method)
),

owed as (
    {{ owed_grid('age_years') }}
    union all by name
    select
        undeclared.*,
        areas.area_id,
        areas.level
    from undeclared
    inner join {{ ref('launch_bases') }} as areas using (launch_id, region_id)
),

expected as (
    select
        * exclude (level),
        36 as expected_cells
    from owed
    where level = 'locality'
)

select *  -- noqa: RF02
from expected
full join actual using (method, launch_id, scenario, region_id, year, area_id)
where
    not coalesce(
        actual_rows = expected.expected_cells and actual.actual_cells = expected.expected_cells,
        false
    )
