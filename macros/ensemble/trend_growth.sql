{# A locality's population after some `decades` of its trend, over that at its base. #}
{% macro trend_growth(decades) -%}
    {%- set damped = '(1 - pow(decade_persistence, ' ~ decades ~ ')) / (1 - decade_persistence)' -%}
    pow(1 + age_effect, {{ decades }}) * exp(prison_effect * {{ damped }})
    * if(trend > 0, 1 + trend * {{ damped }}, pow(1 + trend, {{ damped }}))
{%- endmacro %}
