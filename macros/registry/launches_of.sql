{# The launches that these methods run. #}
{% macro launches_of() -%}
    (from {{ ref('launch_methods') }} where can_run and method in {{ sql_literal(varargs) }})
{%- endmacro %}

{#
    The grid that the methods owe: a row for each launch, scenario, area and year in the list
    `years`.
#}
{% macro owed_grid(years) -%}
    select method, launch_id, scenario, region_id, area_id, level, unnest({{ years }}) as year
    from {{ ref('launch_methods') }}
    inner join {{ ref('launch_bases') }} using (launch_id, region_id)
    inner join {{ ref('scenarios') }} on scenario = 'baseline' or (is_current and len(measures) > 0)
    where can_run and is_published
{%- endmacro %}
