{# In each year that a region has ages, each of its localities has each of the 36 cells exactly once. #}
{% test age_grid_is_complete(model, areas) %}
with

actual as (
    select
        method, launch_id, scenario, region_id, year, area_id,
        count(*) as actual_rows,
        -- One bit a cell is far cheaper than a distinct count.
        bit_count(bit_or(case
            when sex in ('female', 'male') and age_start between 0 and 85 and age_start % 5 = 0
                then 1::bigint << (age_start // 5 + if(sex = 'male', 18, 0))
        end)) as actual_cells
    from {{ model }}
    group by all
),

expected as (
    select method, launch_id, scenario, region_id, year, area_id, 36 as expected_cells
    from (select distinct method, launch_id, scenario, region_id, year from actual)
    inner join {{ areas }} using (launch_id, region_id)
    where level = 'locality'
)

select *
from expected
full join actual using (method, launch_id, scenario, region_id, year, area_id)
where not coalesce(actual_rows = expected_cells and actual_cells = expected_cells, false)
{% endtest %}
