-- The baseline, and the scenarios that ask for another percentile of a trend.
select
    scenario,
    measure
from {{ ref('rates__scenarios') }}
where scenario = trend_from
