-- The forecast's cells divided by race, in whole persons, where the data has races.
with

divided as (
    select
        cells.* exclude (population, persons),  -- noqa: RF02
        race,
        cells.persons as total,
        ages.in_cohorts * mixes.share
        + greatest(cells.population - ages.in_cohorts, 0) * start.set_aside_share as population
    from {{ ref('rounded_ages') }} as cells
    inner join {{ ref('forecast__ages') }} as ages using (scenario, area_id, year, sex, age_start)
    inner join {{ ref('race__mixes') }} as mixes using (area_id, year, sex, age_start)
    inner join {{ ref('race__start') }} as start using (area_id, sex, age_start, race)
    where cells.method = 'forecast' and ages.launch_id = 'current'
)

select
    * exclude (method, total),
    {{ round_to_total('population', 'total', 'area_id, year, age_start, sex, scenario', 'race') }}
        as persons
from divided
