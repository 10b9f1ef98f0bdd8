-- The pairs of a 2020 tract and a 2010 tract that share over 5% of either's land. Smaller overlaps
-- are redrawn borders.
with

pairs as (
    select
        source_file,
        source_row,
        {{ fips('new_tract', 11) }} as area_id,
        {{ fips('old_tract', 11) }} as old_area_id,
        {{ parse_number('shared_land') }} as shared_land,
        least({{ parse_number('new_land') }}, {{ parse_number('old_land') }}) as smaller_land
    from {{ source('dataset', 'census_tract_relationships') }}
)

select * exclude (shared_land, smaller_land) from pairs
where shared_land > 0.05 * smaller_land
