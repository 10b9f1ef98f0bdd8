-- How each race divides among the bridged races.
select
    race,
    bridged_race,
    share
from {{ ref('stg_race_bridge') }}
