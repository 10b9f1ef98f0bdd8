{% macro describe_ratio_correlation() %}
    {{ return({
        'outputs': {
            'estimates': 'ratio_correlation__estimates',
            'status': 'ratio_correlation__status',
            'findings': 'ratio_correlation__findings',
        },
        'settings': {
            'estimate_model': {'type': 'text', 'default': none},
            'estimate_candidate_limit': {'type': 'integer', 'default': 150, 'min': 1, 'max': 5000},
            'estimate_significance': {'type': 'number', 'default': 0.05, 'min': 0, 'max': 1},
        },
    }) }}
{% endmacro %}
