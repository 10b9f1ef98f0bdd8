-- The counties of each metropolitan and micropolitan area, by the newest delineation.
select
    source_file,
    source_row,
    cbsa as group_id,
    cbsa_title as name,
    lower(split_part(kind, ' ', 1)) as kind,
    {{ fips('state', 2) }} || {{ fips('county', 3) }} as area_id
from {{ source('dataset', 'census_delineation') }}
where area_id is not null
qualify rank() over (order by regexp_extract(title, '\d{4}') desc, source_file desc) = 1
