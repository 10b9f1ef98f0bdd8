select
    severity,
    area_id,
    message
from {{ ref('vr_migration_notes') }}
where message is not null
