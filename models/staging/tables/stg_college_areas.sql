-- One row per area.
with

typed as (
    select
        source_file,
        source_row,
        area_id,
        {{ parse_choice('treatment') }} as treatment,
        raw
    from {{ source('dataset', 'college_areas') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(required=['area_id', 'treatment']) }} as faults
from typed
