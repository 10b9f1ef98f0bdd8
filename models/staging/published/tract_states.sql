-- Every state's redistricting file has its tracts, but few offices want them. They count where they
-- were fetched, or where the folder has a file that only `fetch --tracts` brings.
select region_id as state from {{ ref('stg_manifest') }}
where has_tracts
union distinct
select left(area_id, 2) as state from {{ ref('stg_census_tract_relationships') }}
union distinct
select left(area_id, 2) as state from {{ ref('published_rows') }}
where length(area_id) = 11 and source_file ilike '%2020.dhc%'
