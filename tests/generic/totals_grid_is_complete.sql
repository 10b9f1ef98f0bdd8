{# In each year that a method projects, the region and each of its localities has exactly one row. #}
{% test totals_grid_is_complete(model, areas) %}
with

expected as (
    select method, launch_id, scenario, region_id, year, area_id, 1 as expected_rows
    from (select distinct method, launch_id, scenario, region_id, year from {{ model }})
    inner join {{ areas }} using (launch_id, region_id)
),

actual as (
    select method, launch_id, scenario, region_id, year, area_id, level, count(*) as actual_rows
    from {{ model }}
    group by all
)

select *
from expected
full join actual using (method, launch_id, scenario, region_id, year, area_id)
where actual_rows is distinct from if(level = 'place', 1, expected_rows)
{% endtest %}
