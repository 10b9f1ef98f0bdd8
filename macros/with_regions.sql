{#
    The rows of `localities`, and each region's by `keys`, with the sums of the columns named by
    type.
#}
{% macro with_regions(localities, keys) -%}
    select * from {{ localities }}
    union all by name
    select region_id as area_id, {{ keys }}
    {%- for name, type in kwargs.items() %}, sum({{ name }})::{{ type }} as {{ name }}{% endfor %}
    from {{ localities }}
    group by all
{%- endmacro %}
