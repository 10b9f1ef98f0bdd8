{# A cohort's net migrants, counted as if all had moved at the end of the period. #}
{% macro forward_residual(first_count, second_count, survival) -%}
    ({{ second_count }} - {{ survival }} * {{ first_count }})
{%- endmacro %}

{# The mean of the forward residual and the reverse one, which counts them at the start. #}
{% macro mean_residual(first_count, second_count, survival) -%}
    ({{ forward_residual(first_count, second_count, survival) }} * (1 + 1 / {{ survival }}) / 2)
{%- endmacro %}
