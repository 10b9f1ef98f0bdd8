{% macro describe_vital_rates() %}
    {{ return({
        'outputs': {
            'life_tables': 'vr_life_tables',
            'fertility_rates': 'vr_fertility_rates',
            'findings': 'vr_findings',
            'rate_fits': 'vr_fits',
        },
        'settings': {
            'rate_covariates': {'type': 'texts', 'default': none},
            'rate_overdispersion': {'type': 'boolean', 'default': true},
            'rate_prior_events': {'type': 'number', 'default': 50, 'min': 1},
            'fertility_half_life': {'type': 'number', 'default': 5, 'min': 0},
            'mortality_half_life': {'type': 'number', 'default': 40, 'min': 0},
            'rising_mortality_half_life': {'type': 'number', 'default': 5, 'min': 0},
            'single_age_rates': {'type': 'boolean', 'default': false},
        },
    }) }}
{% endmacro %}
