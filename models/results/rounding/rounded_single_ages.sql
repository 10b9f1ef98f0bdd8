-- The forecast's single ages in whole persons, which add up to each locality's rounded age groups.
{{ config(tags=['by_scenario', 'by_area']) }}

with

age_groups as (
    select
        scenario,
        area_id,
        year,
        sex,
        list(persons order by age_start) as totals
    from {{ ref('rounded_locality_ages') }}
    where method = 'forecast'
    group by all
),

single_ages as (
    select
        scenario,
        cells.region_id,
        area_id,
        year,
        sex,
        cells.population,
        age_groups.totals
    from {{ ref('forecast__cells') }} as cells
    inner join age_groups using (scenario, area_id, year, sex)
    where cells.launch_id = 'current'
)

select * exclude (population)
from ({{ round_within_lists('single_ages', are_single_ages=true) }})
