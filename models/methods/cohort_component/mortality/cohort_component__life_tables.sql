-- Every area's abridged life tables, at the launch and every fifth year.
{{ config(tags=['by_scenario']) }}

with

rates as (
    select * rename (rate as mx)
    from ({{ targeted_rates(
        ref('cohort_component__rates'), ref('cohort_component__factors'), 'life_expectancy'
    ) }})
)

select * exclude (ax, dx, tx)
from ({{ life_table('rates', ['launch_id', 'scenario', 'region_id', 'area_id', 'year']) }})
