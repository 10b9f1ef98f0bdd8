{{ wait_for_marts() }}
select
    1 as format_version,
    (select reader.package_version from {{ source('dataset', 'reader') }} as reader)
        as package_version,
    (select to_json(settings)::varchar from {{ ref('settings') }} as settings) as settings,
    (select list(files order by files.file) from {{ ref('stg_files') }} as files) as input_files
