select
    region_id,
    string_agg(distinct notes.fallback, '; ' order by notes.fallback) as fallbacks
from {{ ref('vr_launches') }} as launches
left join {{ ref('vr_migration_notes') }} as notes using (region_id)
where launches.can_run
group by region_id
