{#
    A window of the rows that share `keys`, for use in a recursion. `partition by` gives the same,
    but DuckDB takes longer to set up its partitions at each step than a step's arithmetic takes.
#}
{% macro peers(keys) -%}
    order by {{ keys }} range current row
{%- endmacro %}
