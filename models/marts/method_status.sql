with

reported as (
    {{ union_outputs('status') }}
),

methods as (
    select unnest({{ sql_literal(method_names()) }}) as method
)

select
    methods.method,
    regions.region_id,
    regions.area_name as region_name,
    coalesce(reported.status, 'skipped') as status,
    if(reported.status is null, 'left out by the setting methods', reported.reason) as reason,
    reported.launch_year,
    reported.fallbacks
from methods
cross join {{ ref('input_areas') }} as regions
left join reported using (method, region_id)
where regions.level = 'region'
order by methods.method, regions.region_id
