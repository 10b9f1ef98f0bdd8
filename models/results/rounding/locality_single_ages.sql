-- The forecast's single ages, unrounded and in whole persons.
{{ config(materialized='ephemeral') }}

select
    rounded.*,
    cells.population
from {{ ref('rounded_single_ages') }} as rounded
inner join {{ ref('forecast__cells') }} as cells using (scenario, area_id, year, sex)
where cells.launch_id = 'current'
