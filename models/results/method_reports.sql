-- Whether each method ran in each region, and what it had to do without. That follows from the
-- launch that a method declares. A method of estimates has no launch, and gives its own status.
with

fallbacks as (
    select
        method,
        area_id as region_id,
        string_agg(distinct message, '; ' order by message) as fallbacks
    from {{ ref('method_findings') }}
    where severity = 'fallback'
    group by all
)

select
    method,
    region_id,
    if(launches.can_run, 'ran', 'skipped') as status,
    coalesce(launches.missing, 'totals only: ' || launches.missing_ages) as reason,
    if(launches.can_run, launches.launch_year, null) as launch_year,
    if(launches.can_run, nullif(concat_ws('; ', reason, fallbacks.fallbacks), ''), null)
        as fallbacks
from {{ ref('launch_methods') }} as launches
left join fallbacks using (method, region_id)
where launches.is_current and launches.is_published
union all by name
select * from ({{ union_outputs('status') }})
