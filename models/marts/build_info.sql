{{ wait_for_marts() }}
select
    1 as format_version,
    (select reader.package_version from {{ source('dataset', 'reader') }} as reader)
        as package_version,
    (select to_json(chosen)::varchar from {{ ref('settings') }} as chosen)  -- noqa: AL05
        as settings,
    (select list(files order by files.file) from {{ ref('stg_files') }} as files) as input_files
