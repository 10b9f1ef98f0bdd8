{# The settings of the layers that several methods stand on. #}
{% macro shared_settings() %}
    {{ return({
        'college_share': {'type': 'number', 'default': 0.03, 'min': 0, 'max': 1},
        'college_bulge': {'type': 'number', 'default': 1.3, 'min': 1},
        'group_quarters_limit': {'type': 'number', 'default': 0.95, 'min': 0, 'max': 1},
        'student_limit': {'type': 'number', 'default': 0.5, 'min': 0, 'max': 1},
        'infer_students': {'type': 'boolean', 'default': true},
        'male_birth_share': {'type': 'number', 'default': 0.512, 'min': 0, 'max': 1},
        'mortality_improvement': {'type': 'number', 'default': 0.01, 'min': 0, 'max': 0.05},
        'rate_covariates': {'type': 'texts', 'default': none},
        'rate_overdispersion': {'type': 'boolean', 'default': true},
        'rate_prior_events': {'type': 'number', 'default': 50, 'min': 1},
        'fertility_half_life': {'type': 'number', 'default': 5, 'min': 0},
        'mortality_half_life': {'type': 'number', 'default': 40, 'min': 0},
        'rising_mortality_half_life': {'type': 'number', 'default': 5, 'min': 0},
        'single_age_rates': {'type': 'boolean', 'default': false},
        'gross_migration_rate': {'type': 'number', 'default': 0.05, 'min': 0.001, 'max': 0.2},
    }) }}
{% endmacro %}
