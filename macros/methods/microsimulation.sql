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
        'settings': {
            'migration_history_years': {'type': 'integer', 'default': 30, 'min': 1, 'max': 100},
            'migration_rate_limit': {'type': 'number', 'default': 0.05, 'min': 0, 'max': 1},
            'compound_migration': {'type': 'boolean', 'default': false},
            'runs': {'type': 'integer', 'default': 9, 'min': 1, 'max': 1000},
            'seed': {'type': 'integer', 'default': 2016},
            'simulation_threads': {'type': 'integer', 'default': none, 'min': 1, 'max': 1024},
            'scheduler': {'type': 'text', 'default': none},
            'scheduler_timeout': {'type': 'number', 'default': 30, 'min': 1},
            'register_area': {'type': 'text', 'default': none},
            'register_year': {'type': 'integer', 'default': none},
            'register_run': {'type': 'integer', 'default': 1, 'min': 1},
            'register_scenario': {'type': 'text', 'default': 'baseline'},
            'register_file': {'type': 'text', 'default': 'register.parquet'},
        },
    }) }}
{% endmacro %}
