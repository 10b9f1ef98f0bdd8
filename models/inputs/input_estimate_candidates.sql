-- The indicators of each candidate equation.
select
    model,
    indicator,
    coalesce(years, 1) as years
from {{ ref('stg_estimate_candidates') }}
