{% macro describe_forecast() %}
    {{ return({
        'follows': 'ensemble',
        'launch': {
            'needs': ['two_censuses', 'ages'],
            'starts_from': 'estimate', 'span': 30, 'meets_controls': true, 'follows_plans': true,
            'measures': [
                'tfr', 'life_expectancy', 'net_migration', 'migration_scale', 'immigration_scale',
            ],
        },
        'shared_by_scenarios': {'life_tables': 'deaths', 'fertility_rates': 'births'},
        'outputs': {
            'totals': 'forecast__totals',
            'ages': 'forecast__ages',
            'components': 'forecast__components',
            'life_tables': 'rates__life_tables',
            'fertility_rates': 'rates__fertility',
            'assumptions': 'forecast__assumptions',
            'single_ages': 'region_single_ages',
            'households': 'households__totals',
            'flags': 'review__flags',
            'races': 'rounded_races',
            'unused_rows': 'forecast__unused_rows',
            'findings': ['base__findings', 'rates__findings', 'forecast__findings'],
        },
    }) }}
{% endmacro %}
