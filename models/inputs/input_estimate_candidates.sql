-- The indicators of each candidate equation.
-- depends_on: {{ ref('input_gate') }}
select
    model,
    indicator,
    coalesce(years, 1) as years
from {{ ref('stg_estimate_candidates') }}
