{% macro describe_ratio_correlation() %}
    {{ return({
        'outputs': {
            'estimates': 'ratio_correlation__estimates',
            'status': 'ratio_correlation__status',
            'unused_rows': 'ratio_correlation__unused_rows',
            'findings': 'ratio_correlation__findings',
        },
    }) }}
{% endmacro %}
