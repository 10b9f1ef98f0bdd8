-- The forecast's cells divided by race, in whole persons. Without race there is one category.
with

cells as not materialized (
    select * from {{ ref('rounded_ages') }}
    where method = 'forecast' and area_id != region_id
),

divided as (
    select
        cells.* exclude (population, persons),  -- noqa: RF02
        race,
        cells.persons as total,
        ages.in_cohorts * mixes.share
        + greatest(cells.population - ages.in_cohorts, 0) * start.set_aside_share as population
    from cells
    inner join {{ ref('forecast__ages') }} as ages
        using (launch_id, scenario, area_id, year, sex, age_start)
    inner join {{ ref('race__mixes') }} as mixes using (area_id, year, sex, age_start)
    inner join {{ ref('race__start') }} as start using (area_id, sex, age_start, race)
)

select
    * exclude (method, launch_id, total),
    {{ round_to_total('population', 'total', 'area_id, year, age_start, sex, scenario', 'race') }}
        as persons
from divided
union all by name
select
    cells.* exclude (method, launch_id),  -- noqa: RF02
    'all' as race
from cells
anti join {{ ref('race__start') }} using (area_id)
