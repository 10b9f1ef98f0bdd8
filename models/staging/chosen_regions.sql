-- The regions to build: those of the setting, else those that were fetched. No row means all.
select
    unnest(regions) as region_id,
    'the setting regions' as chosen_by
from {{ ref('settings') }}
union all
select
    manifest.region_id,
    'manifest.json' as chosen_by
from {{ ref('stg_manifest') }} as manifest
cross join {{ ref('settings') }} as settings
where settings.regions is null
