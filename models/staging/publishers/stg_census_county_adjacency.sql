-- Each county beside each of its neighbors, in the layout of 2010 or the later one.
{{ config(materialized='ephemeral') }}
select
    source_file,
    source_row,
    {{ fips('county', 5) }} as area_id,
    {{ fips('neighbor', 5) }} as label,
    'neighbor' as measure,
    -- Only the later layout names the county in every row.
    if(county_name is null, 2010, 2023) as vintage,
    coalesce(
        {{ cell_fault('area_id', 'county', "'County GEOID'") }},
        {{ cell_fault('label', 'neighbor', "'Neighbor GEOID'") }}
    ) as fault
from {{ source('dataset', 'census_county_adjacency') }}
