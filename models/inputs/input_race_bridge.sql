-- How each race divides among the bridged races.
-- depends_on: {{ ref('input_gate') }}
select
    race,
    bridged_race,
    share
from {{ ref('stg_race_bridge') }}
