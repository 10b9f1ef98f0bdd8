-- Each method that runs reports once on each region, and has totals just where it says it ran.
with

expected as (
    select
        listed.method,
        launches.region_id
    from {{ ref('launches') }} as launches
    cross join {{ ref('listed_methods') }} as listed
    where launches.is_current
),

reports as (
    select
        method,
        region_id,
        list(status) as statuses
    from {{ ref('method_reports') }}
    group by all
),

projected as (
    select
        method,
        region_id,
        count(*) as totals
    from {{ ref('method_totals') }}
    where launch_id = 'current'
    group by all
)

select *  -- noqa: RF02
from expected
left join reports using (method, region_id)
left join projected using (method, region_id)
where not coalesce(
    if(
        method in {{ sql_literal(methods_giving('totals') | list) }},
        reports.statuses = [if(projected.totals > 0, 'ran', 'skipped')],
        len(reports.statuses) = 1
    ),
    false
)
