-- Birth rates at the launch and every fifth year: constant, unless a scenario sets their total.
{{ config(tags=['by_scenario']) }}

select
    rates.*,
    5 * sum(rates.rate) over (partition by launch_id, rates.scenario, area_id, rates.year) as tfr,
    coalesce(repairs.repair, 'none') as repair
from ({{ targeted_rates(
    ref('cohort_component__rates'), ref('cohort_component__factors'), 'tfr'
) }}) as rates
left join {{ ref('cohort_component__repaired_fertility') }} as repairs
    using (launch_id, area_id, age_start)
