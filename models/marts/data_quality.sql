{% call publish('all') %}
select findings.* replace (
    findings."row"::bigint as "row",
    -- A message may be read without the columns beside it, so it names its area.
    concat(
        if(
            contains(findings.message, areas.area_name) and contains(findings.message, area_id),
            null, areas.area_name || ' (' || area_id || '): '
        ),
        findings.message
    ) as message
)
from {{ ref('method_findings') }} as findings
left join {{ ref('input_areas') }} as areas using (area_id)
where findings.severity != 'fallback'
{% endcall %}
