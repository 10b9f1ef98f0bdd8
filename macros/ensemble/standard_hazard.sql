{# The cumulative hazard of a Gompertz-Makeham law with a life expectancy near 78 years. #}
{% macro standard_hazard(sex, age) -%}
    (if({{ sex }} = 'male', 1.25, 0.8) * (0.0005 * ({{ age }}) + 0.00004 / 0.09 * exp(0.09 * ({{ age }}))))
{%- endmacro %}
