{# A place's 36 cells are one list: the women's 18 age groups, and then the men's. #}
{% macro each_cell(expression) -%}
    list_transform(range(1, 37), lambda cell: {{ expression }})
{%- endmacro %}

{# An aggregate: the sum of such lists, each times its `factor`. #}
{% macro sum_of_cells(list, factor=1) -%}
    [{% for cell in range(1, 37) %}sum({{ list }}[{{ cell }}] * {{ factor }}){{ ', ' if not loop.last }}{% endfor %}]
{%- endmacro %}

{# For a query that unnests such lists: each cell's sex and age group. #}
{% macro cell_keys() -%}
    unnest(repeat(['female'], 18) || repeat(['male'], 18)) as sex,
    unnest(repeat(range(0, 90, 5), 2))::integer as age_start
{%- endmacro %}
