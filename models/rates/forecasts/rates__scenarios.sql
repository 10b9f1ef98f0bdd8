-- Most scenarios leave fertility and mortality alone. They take the baseline's rates, which are
-- then worked out once.
with

with_own_rates as (
    select distinct scenario from {{ ref('input_overrides') }}
    where measure in ('tfr', 'life_expectancy', 'fertility_percentile', 'mortality_percentile')
)

select
    scenarios.scenario,
    coalesce(own.scenario, 'baseline') as rates_from
from {{ ref('scenarios') }} as scenarios
left join with_own_rates as own using (scenario)
