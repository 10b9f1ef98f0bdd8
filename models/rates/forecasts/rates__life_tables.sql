-- Life tables of all residents, for every area and year.
{{ config(tags=['temporary']) }}

with

rates as (
    select * rename (rate as mx)
    from ({{ targeted_rates(
        before_targets(ref('rates__age_groups')), ref('rates__factors'), 'life_expectancy'
    ) }})
)

select * exclude (ax, dx, tx)
from ({{ life_table(
    'rates', ['area_id', 'year', 'method', 'scenario', 'launch_id', 'region_id']
) }})
