{% macro describe_microsimulation() %}
    {{ return({
        'launch': {
            'needs': ['census', 'ages_near_census', 'components'],
            'starts_from': 'components', 'span': 50, 'has_backtests': false,
            'measures': [
                'tfr', 'life_expectancy', 'net_migration', 'migration_scale',
                'fertility_percentile', 'mortality_percentile', 'migration_model',
            ],
        },
        'outputs': {
            'totals': 'sim_components',
            'ages': 'sim_ages',
            'components': 'sim_components',
            'status': 'sim_status',
            'findings': 'sim_findings',
            'cells': 'simulated_population',
        },
        'settings': {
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
