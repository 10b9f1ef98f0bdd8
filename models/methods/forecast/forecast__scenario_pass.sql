-- The third pass: the localities that a scenario's own rows touch. Nothing is solved again.
with

localities as (
    select distinct
        scenario,
        area_id
    from {{ ref('forecast__steering') }}
    where scenario != 'baseline' and is_touched
)

select * exclude (moved)
from ({{ steered_pass('localities', baseline=ref('forecast__controlled')) }})
