{# A date in years: 1 July 2024 is 2024.5. #}
{% macro decimal_year(date) -%}
    (year({{ date }}) + (month({{ date }}) - 1) / 12)
{%- endmacro %}
