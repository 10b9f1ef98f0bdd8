{% macro describe_hamilton_perry() %}
    {{ return({
        'outputs': {
            'totals': 'hp_totals',
            'ages': 'hp_ages',
            'status': 'hp_status',
            'findings': 'hp_findings',
        },
        'settings': {
            'trend_rules': {
                'type': 'choice', 'default': 'cooper_2025', 'choices': ['cooper_2025', 'cooper_2022'],
            },
            'place_minimum': {'type': 'number', 'default': 5000, 'min': 0},
        },
    }) }}
{% endmacro %}
