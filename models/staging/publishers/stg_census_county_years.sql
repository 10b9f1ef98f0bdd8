-- The rows of the county files that have a row a year, with their codes as numbers.
{{ config(materialized='ephemeral') }}
select
    source_file,
    source_row,
    cells,
    {{ state_name() }} as state_name,
    ctyname as area_name,
    {{ state_code() }} || {{ county_code() }} as area_id,
    try_cast(year as integer) as year_code,
    try_cast(age as integer) as single_age,
    try_cast(agegrp as integer) as age_code,
    list_contains(list_transform(cells, lambda cell: cell['heading']), 'nhwa_male') as has_race,
    {{ county_fault() }} as code_fault
from {{ source('dataset', 'census_county_characteristics') }}
where try_cast(county as integer) % 1000 > 0
