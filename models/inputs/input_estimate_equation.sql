-- A published equation.
-- depends_on: {{ ref('input_gate') }}
select
    indicator,
    coefficient,
    coalesce(years, 1) as years
from {{ ref('stg_estimate_equation') }}
