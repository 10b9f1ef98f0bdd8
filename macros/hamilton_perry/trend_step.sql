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
