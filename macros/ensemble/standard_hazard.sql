{# The cumulative hazard of a Gompertz-Makeham law with a life expectancy near 78 years. #}
{% macro standard_hazard(sex, age) -%}
    (if({{ sex }} = 'male', 1.25, 0.8) * (0.0005 * ({{ age }}) + 0.00004 / 0.09 * exp(0.09 * ({{ age }}))))
{%- endmacro %}

{#
    A cohort's survival through the decade that ends at this age; under 10, children of one sex per
    woman.
#}
{% macro standard_ratio(sex, age_start) -%}
    {%- set middle = 'if(' ~ age_start ~ ' = 85, 82.5, ' ~ age_start ~ ' - 7.5)' -%}
    if({{ age_start }} < 10, 0.16, exp({{ standard_hazard(sex, middle) }} - {{ standard_hazard(sex, middle ~ ' + 10') }}))
{%- endmacro %}
