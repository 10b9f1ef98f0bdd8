-- The states that were fetched, and whether with their tracts.
select * from {{ source('dataset', 'manifest') }}
