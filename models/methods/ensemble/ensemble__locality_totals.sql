-- Each locality's path, bent through the controls.
with

controls as (
    select * from {{ ref('launch_controls') }}
    where method = 'ensemble' and is_used
),

bent as (
    {{ meet_controls(ref('ensemble__paths'), 'controls') }}
)

select
    launch_id,
    paths.region_id,
    area_id,
    year,
    coalesce(bent.population, paths.population) as population
from {{ ref('ensemble__paths') }} as paths
left join bent using (launch_id, area_id, year)
