{# Makes build_info the last mart, so that a warehouse that has it is finished. #}
{% macro wait_for_marts() -%}
    {%- for name in [
        'backtest_errors', 'backtest_summary', 'components_of_change', 'data_quality',
        'estimate_accuracy', 'estimate_coefficients', 'estimate_diagnostics', 'estimate_errors',
        'estimate_models', 'fertility_rates', 'fitted_rates', 'life_tables', 'method_status',
        'migration_by_age', 'migration_forecasts', 'population_estimates', 'population_history',
        'projection_by_age_sex', 'projection_by_age_sex_race', 'projection_indicators',
        'projection_intervals', 'projection_totals', 'residual_migration_rates',
        'simulated_register', 'simulation_noise', 'vital_rate_coefficients', 'vital_rate_fits',
    ] %}{% do ref(name) %}{% endfor -%}
{%- endmacro %}
