-- Each of Connecticut's towns, under its old code, with the planning region that it lies in.
{{ config(materialized='ephemeral') }}
select
    source_file,
    source_row,
    {{ fips('old_town', 10) }} as area_id,
    left({{ fips('new_town', 10) }}, 5) as county_id,
    new_county_name as county_name,
    'town' as measure
from {{ source('dataset', 'census_town_crosswalk') }}
-- A code that ends in zeros is open water.
where try_cast(old_town as bigint) % 100000 > 0
