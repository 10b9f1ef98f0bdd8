{# Makes build_info the last mart, so that a warehouse that has it is finished. #}
{% macro wait_for_marts() -%}
    {%- for name in [
        'components_of_change', 'data_quality', 'estimate_accuracy', 'estimate_coefficients',
        'estimate_diagnostics', 'estimate_errors', 'estimate_models', 'fertility_rates',
        'life_tables', 'method_status', 'population_estimates', 'population_history',
        'projection_by_age_sex', 'projection_indicators', 'projection_totals',
        'residual_migration_rates',
    ] %}{% do ref(name) %}{% endfor -%}
{%- endmacro %}
