{# Whether a linear step would remove more than half of an area's people. #}
{% macro is_too_steep(start, trend) -%}
    coalesce({{ trend }}.form = 'linear' and {{ trend }}.linear_change < -({{ start }}) / 2, false)
{%- endmacro %}

{# A population after one step of a row of hamilton_perry__trends. #}
{% macro trend_step(start, trend) -%}
    case
        when {{ trend }}.form = 'exponential' or {{ is_too_steep(start, trend) }}
            then ({{ start }}) * {{ trend }}.growth_factor
        else ({{ start }}) + {{ trend }}.linear_change
    end
{%- endmacro %}

{#
    Two columns: the `population` midway to the next decade of the window in_order, and whether the
    last half step is a curve, as it is where the last decade removed over half of the people.
#}
{% macro half_step(population, name, is_steep) -%}
    {%- set earlier, later = 'lag(' ~ population ~ ') over in_order', 'lead(' ~ population ~ ') over in_order' -%}
    {{ later }} is null and {{ earlier }} > 2 * {{ population }} as {{ is_steep }},
    case
        when {{ later }} is not null then ({{ population }} + {{ later }}) / 2
        when {{ earlier }} > 2 * {{ population }} then {{ population }} * sqrt({{ population }} / {{ earlier }})
        else {{ population }} + ({{ population }} - {{ earlier }}) / 2
    end as {{ name }}
{%- endmacro %}
