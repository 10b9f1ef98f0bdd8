{% macro describe_ratio_correlation() %}
    {{ return({
        'outputs': {
            'estimates': 'ratio_correlation__estimates',
            'status': 'ratio_correlation__status',
            'findings': 'ratio_correlation__findings',
        },
    }) }}
{% endmacro %}
