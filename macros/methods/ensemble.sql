{% macro describe_ensemble() %}
    {{ return({
        'launch': {
            'needs': ['two_censuses'], 'needs_for_ages': ['ages'],
            'starts_from': 'estimate', 'span': 30, 'age_step': 5, 'meets_controls': true,
            'backtests_from': ['censuses', 'estimates'],
        },
        'outputs': {
            'totals': 'ensemble__totals',
            'ages': 'ensemble__ages',
            'findings': 'ensemble__findings',
        },
    }) }}
{% endmacro %}
