{% macro describe_cohort_component() %}
    {{ return({
        'launch': {
            'needs': ['census', 'census_ages', 'earlier_ages', 'deaths', 'births'],
            'span': 20, 'step': 5,
            'measures': ['tfr', 'life_expectancy', 'net_migration', 'migration_scale'],
        },
        'outputs': {
            'totals': 'cc_totals',
            'ages': 'cc_ages',
            'components': 'cc_components',
            'life_tables': 'cc_life_tables',
            'fertility_rates': 'cc_fertility_rates',
            'migration_rates': 'cc_migration_rates',
            'status': 'cc_status',
            'findings': 'cc_findings',
        },
        'settings': {
            'college_share': {'type': 'number', 'default': 0.03, 'min': 0, 'max': 1},
            'college_bulge': {'type': 'number', 'default': 1.3, 'min': 1},
            'male_birth_share': {'type': 'number', 'default': 0.512, 'min': 0, 'max': 1},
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
