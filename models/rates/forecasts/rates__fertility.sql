-- Birth rates of all resident women, for every area and year.
{{ config(tags=['by_scenario']) }}

select
    *,
    sum(rate * (age_end - age_start + 1)) over (partition by area_id, year, method, scenario)
        as tfr,
    'none' as repair
from ({{ targeted_rates(before_targets(ref('rates__age_groups')), ref('rates__factors'), 'tfr') }})
