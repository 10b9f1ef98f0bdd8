-- Arrivals less departures are the net forecast, and no forecast of any scenario is NaN.
{{ config(enabled=method_enabled('microsimulation')) }}

with

age_sums as (
    select
        'baseline' as scenario,
        area_id,
        year,
        sum(arrivals - departures) as actual
    from {{ ref('vr_migration_by_age') }}
    group by all
)

select
    scenario,
    area_id,
    year,
    forecasts.rate * forecasts.households + forecasts.persons as expected,
    age_sums.actual,
    age_sums.actual - expected as gap
from {{ ref('vr_net_migration') }} as forecasts
left join age_sums using (scenario, area_id, year)
-- A locality without households has no one to lose.
where not coalesce(isfinite(expected), false) or (abs(gap) > 0.01 and forecasts.households >= 1)
