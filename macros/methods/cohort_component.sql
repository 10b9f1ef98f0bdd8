{% macro describe_cohort_component() %}
    {{ return({
        'launch': {
            'needs': ['census', 'census_ages', 'earlier_ages', 'deaths', 'births'],
            'span': 20, 'step': 5,
            'measures': ['tfr', 'life_expectancy', 'net_migration', 'migration_scale'],
        },
        'outputs': {
            'totals': 'cohort_component__totals',
            'ages': 'cohort_component__ages',
            'components': 'cohort_component__components',
            'life_tables': 'cohort_component__life_tables',
            'fertility_rates': 'cohort_component__fertility_rates',
            'findings': 'cohort_component__findings',
        },
        'settings': {
            'fertility_floor': {'type': 'number', 'default': 0.6, 'min': 0, 'max': 1},
            'fertility_ceiling': {'type': 'number', 'default': 1.6, 'min': 1},
            'fertility_change_limit': {'type': 'number', 'default': 1.5, 'min': 1},
            'fertility_pattern_limit': {'type': 'number', 'default': 0.25, 'min': 0, 'max': 1},
            'limit_migration': {'type': 'boolean', 'default': true},
            'cohort_migration_limit': {'type': 'number', 'default': 0.02, 'min': 0},
            'sex_migration_limit': {'type': 'number', 'default': 0.03, 'min': 0},
            'locality_migration_limit': {'type': 'number', 'default': 0.15, 'min': 0},
        },
    }) }}
{% endmacro %}
