{% macro describe_ensemble() %}
    {{ return({
        'launch': {
            'needs': ['two_censuses'], 'needs_for_ages': ['ages'],
            'starts_from': 'estimate', 'span': 30, 'age_step': 5, 'meets_controls': true,
        },
        'outputs': {
            'totals': 'ens_totals',
            'ages': 'ens_ages',
            'status': 'ens_status',
            'findings': 'ens_findings',
        },
    }) }}
{% endmacro %}
