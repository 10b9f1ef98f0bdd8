-- Most scenarios leave fertility or mortality alone, and take the baseline's, which is then worked
-- out once. A percentile gives a scenario its own trend. A target only rescales the trend's rates.
with

measures as (
    select
        unnest(['births', 'deaths']) as measure,
        unnest(['fertility_percentile', 'mortality_percentile']) as percentile,
        unnest(['tfr', 'life_expectancy']) as target
),

given as (
    select
        scenario,
        list(distinct measure) as overridden
    from {{ ref('input_overrides') }}
    group by all
)

select
    scenario,
    measures.measure,
    measures.target,
    if(measures.percentile in given.overridden, scenario, 'baseline') as trend_from,
    if(measures.target in given.overridden, scenario, trend_from) as rates_from
from {{ ref('scenarios') }}
cross join measures
left join given using (scenario)
