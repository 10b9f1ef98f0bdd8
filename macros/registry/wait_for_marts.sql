{# Makes build_info the last mart, so that a warehouse that has it is finished. #}
{% macro wait_for_marts() -%}
    {%- for name in [
        'data_quality', 'method_status', 'population_history', 'projection_by_age_sex',
        'projection_indicators', 'projection_totals',
    ] %}{% do ref(name) %}{% endfor -%}
{%- endmacro %}
