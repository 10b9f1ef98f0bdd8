-- One row per area and neighbor.
with

typed as (
    select
        source_file,
        source_row,
        area_id,
        neighbor_id,
        raw
    from {{ source('dataset', 'adjacency') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(required=['area_id', 'neighbor_id']) }} as faults
from typed
