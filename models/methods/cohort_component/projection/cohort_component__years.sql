-- Each launch's scenarios, at its census and every fifth year. A backtest has only the baseline.
{{ config(tags=['by_scenario']) }}

select
    launches.launch_id,
    scenarios.scenario,
    launches.region_id,
    launches.census_year,
    unnest(generate_series(launches.census_year, launches.horizon_year, 5))::integer as year
from {{ launches_of('cohort_component') }} as launches
inner join {{ ref('scenarios') }} as scenarios
    on launches.launch_id = 'current' or scenarios.scenario = 'baseline'
