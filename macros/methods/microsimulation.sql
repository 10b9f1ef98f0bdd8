{% macro describe_microsimulation() %}
    {{ return({
        'launch': {
            'needs': ['census', 'ages_near_census', 'components'],
            'starts_from': 'components', 'span': 50, 'backtests_from': [],
            'measures': [
                'tfr', 'life_expectancy', 'net_migration', 'migration_scale',
                'fertility_percentile', 'mortality_percentile', 'migration_model',
            ],
        },
        'shared_by_scenarios': {'life_tables': 'deaths', 'fertility_rates': 'births'},
        'outputs': {
            'totals': 'microsimulation__components',
            'ages': 'microsimulation__ages',
            'components': 'microsimulation__components',
            'migration': 'microsimulation__migration_by_age',
            'life_tables': 'rates__life_tables',
            'fertility_rates': 'rates__fertility',
            'findings': [
                'base__findings', 'rates__findings', 'microsimulation__migration_findings',
                'microsimulation__findings',
            ],
        },
    }) }}
{% endmacro %}
