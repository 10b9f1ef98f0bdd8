-- One row per area.
with

typed as (
    select
        source_file,
        source_row,
        area_id,
        name,
        {{ parse_choice('level') }} as level,
        parent_id,
        raw
    from {{ source('dataset', 'areas') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(required=['area_id', 'name', 'level']) }} as faults
from typed
