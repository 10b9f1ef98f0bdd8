-- Every fault that stops the build.
with

file_faults as (
    select
        file as source_file,
        "row" as source_row,
        message
    from {{ ref('stg_file_findings') }}
    where severity = 'error'
    union all
    select
        source_file,
        min(source_row) as source_row,
        fault as message
    from {{ ref('published_rows') }}
    where fault is not null
    group by source_file, fault
),

regions as (
    select area_id from {{ ref('listed_areas') }}
    where level = 'region'
),

missing_tables as (
    select
        'areas' as source_file,
        'no region was found; expected a file such as areas.csv that lists one, or the '
        || 'Census Bureau''s county populations' as message
    where not exists (select 1 from regions)
    union all
    select
        'population_totals' as source_file,
        'no population was found; expected population_totals.csv or population_by_age.csv'
            as message
    where
        not exists (select 1 from {{ ref('stg_population_totals') }})
        and not exists (select 1 from {{ ref('stg_population_by_age') }})
        and not exists (select 1 from {{ ref('stg_school_enrollment') }})
        and not exists (
            select 1 from {{ ref('published_rows') }}
            where measure in ('population', 'ages')
        )
),

-- With a table missing, a file that was passed over is the likely cause.
passed_over as (
    select
        file as source_file,
        message
    from {{ ref('stg_file_findings') }}
    where
        severity = 'warning'
        and file not in (select files.file from {{ ref('stg_files') }} as files)
    union all
    select
        source_file,
        'gives names without codes; expected areas.csv beside it, or a file of the Census '
        || 'Bureau''s that has codes' as message
    from {{ ref('published_rows') }}
    where measure = 'population'
    group by source_file
    having count(area_id) = 0
),

wanted_regions as (
    select
        region_id as wanted,
        chosen_by
    from {{ ref('chosen_regions') }}
),

unknown_regions as (
    select
        wanted_regions.chosen_by as source_file,
        format(
            '"{}" is not a region; expected any of {}',
            wanted_regions.wanted,
            (select string_agg(regions.area_id, ', ' order by regions.area_id) from regions)
        ) as message
    from wanted_regions
    where
        exists (select 1 from regions)
        and not exists (
            select 1 from regions
            where ltrim(regions.area_id, '0') = ltrim(wanted_regions.wanted, '0')
        )
)

select * from file_faults
union all by name
select * from missing_tables
where not exists (select 1 from file_faults)
union all by name
select * from passed_over
where exists (select 1 from missing_tables)
union all by name
select * from unknown_regions
union all by name
select
    'the setting register_file' as source_file,
    format(
        '"{}" could replace a file of yours; expected a new name that ends in .parquet',
        register_file
    ) as message
from {{ ref('settings') }}
where
    register_file not ilike '%.parquet'
    or parse_filename(register_file) in (select files.file from {{ ref('stg_files') }} as files)
union all by name
select * from {{ ref('row_faults') }}
union all by name
select * from {{ ref('geography_faults') }}
union all by name
select * from {{ ref('group_faults') }}
union all by name
select * from {{ ref('label_faults') }}
union all by name
select * from {{ ref('range_faults') }}
union all by name
select * from {{ ref('date_faults') }}
union all by name
select * from {{ ref('household_faults') }}
union all by name
select * from {{ ref('steering_faults') }}
union all by name
select * from {{ ref('district_faults') }}
union all by name
select
    source_file,
    min(source_row) as source_row,
    any_value(fault) as message
from {{ ref('stg_boundaries') }}
where fault is not null
group by source_file
