-- In each year that a method declared to have ages, each locality has each of the 36 cells once.
{{ config(tags=['by_scenario', 'by_area']) }}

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

expected as (
    select
        * exclude (level),
        36 as expected_cells
    from ({{ owed_grid('age_years') }})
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
