-- Stops a build that would leave empty marts in place of good ones: it has to skip a method that
-- it was asked for, or the method's ages or estimates, and the warehouse has them.
with

-- Without its table a topic is skipped. That is a slip only if some file was passed over.
unread as (
    select string_agg(distinct file, ', ' order by file) as files
    from {{ ref('stg_file_findings') }}
    anti join {{ ref('stg_files') }} using (file)
),

reports as (
    select * from {{ ref('method_reports') }}
    union all by name
    select
        derived.*,
        derived.topic as method
    from {{ ref('derived__status') }} as derived
    cross join unread
    where unread.files is not null and derived.lacks_only_its_table
),

judged as (
    select
        reports.*,
        bool_and(reports.status = 'skipped') over (partition by method) as runs_nowhere
    from reports
),

losses as (
    select distinct
        judged.method,
        judged.reason
    from judged
    inner join {{ ref('last_build') }} as last_build using (method)
    where
        not {{ may_replace() }}
        and if(
            judged.region_id = last_build.region_id,
            judged.status = 'skipped' or (last_build.is_whole and judged.reason is not null),
            judged.runs_nowhere and last_build.region_id not in (
                select areas.area_id from {{ ref('input_areas') }} as areas
            )
        )
)

select
    case
        when count(*) = 0 then true
        else error(concat(
            'The warehouse has figures that this build cannot make:',
            string_agg(
                chr(10) || losses.method || ': ' || losses.reason, '' order by losses.method
            ),
            chr(10) || 'These files were not read: ' || any_value(unread.files) || '.',
            chr(10) || 'Restore the input, and build again. {{ how_to_replace() }}'
        ))
    end as is_open
from losses
cross join unread
