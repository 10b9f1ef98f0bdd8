{% call publish('method, region_id') %}
select
    method,
    region_id,
    regions.area_name as region_name,
    coalesce(reports.status, 'skipped') as status,
    if(reports.status is null, 'left out by the setting methods', reports.reason) as reason,
    reports.launch_year,
    reports.fallbacks
from unnest({{ sql_literal(method_names()) }}) as methods (method)
cross join {{ ref('input_areas') }} as regions
left join {{ ref('method_reports') }} as reports using (method, region_id)
where regions.level = 'region'
{% endcall %}
