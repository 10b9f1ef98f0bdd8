-- What a user should know about inputs that were read all the same.
with

explained as (
    select * from {{ ref('stg_file_findings') }}
    union all by name
    select * from {{ ref('published_findings') }}
),

-- A file of other regions than those chosen is no surprise.
unused_files as (
    select
        'warning' as severity,
        file,
        concat(
            format('none of its {:,} rows gives a figure for an area that is built', "rows"),
            '; it is of ' || array_to_string(unknown_ids[:10], ', ')
            || if(len(unknown_ids) > 10, ', ...', '')
            || ', which areas and area_changes do not list'
        ) as message
    from {{ ref('input_files') }}
    where
        "rows" > 0
        and rows_used = 0
        and not has_listed_areas
        and file not in (
            select rates.source_file from {{ ref('published_rows') }} as rates
            where rates.measure = 'fertility_rate'
        )
),

-- A national export whose counties, in one state, are not today's.
unused_counties as (
    select
        'warning' as severity,
        files.file,
        regions.area_id,
        format(
            'has figures for {} of {}, which areas and area_changes do not list; they are not used',
            string_agg(files.unknown_id, ', ' order by files.unknown_id), regions.area_name
        ) as message
    from (
        select
            file,
            unnest(unknown_ids) as unknown_id
        from {{ ref('input_files') }}
        where read_as = 'cdc_wonder' and has_listed_areas
    ) as files
    inner join {{ ref('input_areas') }} as regions on left(files.unknown_id, 2) = regions.area_id
    group by files.file, regions.area_id, regions.area_name
)

select * from explained
union all by name
select * from unused_files
union all by name
select * from unused_counties
union all by name
select * from {{ ref('doubted_figures') }}
union all by name
select * from {{ ref('doubted_shapes') }}
