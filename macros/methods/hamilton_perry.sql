{% macro describe_hamilton_perry() %}
    {{ return({
        'launch': {
            'needs': ['two_censuses'], 'needs_for_ages': ['paired_ages'],
            'span': 35, 'longest_span': 35, 'first_step': 10, 'step': 5,
            'meets_controls': true, 'rakes_to_region': true,
            'backtests_from': ['censuses', 'estimates'],
        },
        'outputs': {
            'totals': 'hamilton_perry__totals',
            'ages': 'hamilton_perry__ages',
            'findings': 'hamilton_perry__findings',
        },
    }) }}
{% endmacro %}
