-- The version that read the dataset, and whether that is the bundled example.
select * from {{ source('dataset', 'reader') }}
