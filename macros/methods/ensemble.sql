{% macro describe_ensemble() %}
    {{ return({
        'outputs': {
            'totals': 'ens_totals',
            'ages': 'ens_ages',
            'status': 'ens_status',
            'findings': 'ens_findings',
        },
    }) }}
{% endmacro %}
