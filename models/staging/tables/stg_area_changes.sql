-- One row per pair of an old area and a new one.
with

typed as (
    select
        source_file,
        source_row,
        old_area_id,
        new_area_id,
        {{ parse_share('share') }} as share,
        {{ parse_date('date') }} as date,
        raw
    from {{ source('dataset', 'area_changes') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(required=['old_area_id', 'new_area_id'], optional=['share', 'date']) }} as faults
from typed
