-- A published equation.
select
    indicator,
    coefficient,
    coalesce(years, 1) as years
from {{ ref('stg_estimate_equation') }}
