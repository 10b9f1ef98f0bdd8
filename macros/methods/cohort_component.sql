{% macro describe_cohort_component() %}
    {{ return({
        'launch': {
            'needs': ['census', 'census_ages', 'earlier_ages', 'deaths', 'births'],
            'span': 20, 'step': 5,
            'measures': ['tfr', 'life_expectancy', 'net_migration', 'migration_scale'],
        },
        'outputs': {
            'totals': 'cohort_component__totals',
            'ages': 'cohort_component__ages',
            'components': 'cohort_component__components',
            'life_tables': 'cohort_component__life_tables',
            'fertility_rates': 'cohort_component__fertility_rates',
            'findings': 'cohort_component__findings',
        },
    }) }}
{% endmacro %}
