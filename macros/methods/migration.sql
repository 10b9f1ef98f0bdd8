{% macro describe_migration() %}
    {{ return({
        'outputs': {
            'findings': 'vr_migration_findings',
            'migration_models': 'vr_migration_models',
            'net_migration': 'vr_net_migration',
            'migration_by_age': 'vr_migration_by_age',
        },
        'settings': {
            'migration_history_years': {'type': 'integer', 'default': 30, 'min': 1, 'max': 100},
            'migration_rate_limit': {'type': 'number', 'default': 0.05, 'min': 0, 'max': 1},
            'compound_migration': {'type': 'boolean', 'default': false},
            'gross_migration_rate': {'type': 'number', 'default': 0.05, 'min': 0.001, 'max': 0.2},
            'group_quarters_limit': {'type': 'number', 'default': 0.95, 'min': 0, 'max': 1},
            'student_limit': {'type': 'number', 'default': 0.5, 'min': 0, 'max': 1},
            'infer_students': {'type': 'boolean', 'default': true},
        },
    }) }}
{% endmacro %}
