{#
    The 80% and 95% bounds around `population`, from the 80% half-width in logs. The cap, a factor
    of twenty, is reached only by areas of a few people.
#}
{% macro interval_bounds(spread) -%}
    {%- for coverage, multiple in [(80, 1), (95, 1.65)] %}
    least(greatest((population + 1) / exp(least({{ multiple }} * {{ spread }}, 3)) - 1, 0), population) as lower_{{ coverage }},
    greatest((population + 1) * exp(least({{ multiple }} * {{ spread }}, 3)) - 1, population) as upper_{{ coverage }}{{ ',' if loop.first }}
    {%- endfor %}
{%- endmacro %}
