-- Every area's total at each date that a launch sees.
select * exclude (basis, origin) from {{ ref('launch_totals') }}
where level != 'region'
union all by name
select
    *,
    region_id as area_id,
    'region' as level
from {{ ref('launch_region_history') }}
