with

method_findings as (
    {{ union_outputs('findings') }}
),

findings as (
    select * from {{ ref('input_findings') }}
    union all by name
    select
        'warning' as severity,
        *
    from {{ ref('launch_findings') }}
    union all by name
    select * from method_findings
)

select
    findings.severity,
    findings.file,
    findings."row"::bigint as "row",
    findings.area_id,
    areas.area_name,
    areas.level,
    areas.region_id,
    findings.method,
    findings.message
from findings
left join {{ ref('input_areas') }} as areas using (area_id)
order by all
