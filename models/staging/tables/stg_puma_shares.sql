-- One row per microdata area and locality.
with

typed as (
    select
        source_file,
        source_row,
        puma,
        area_id,
        {{ parse_share('share') }} as share,
        raw
    from {{ source('dataset', 'puma_shares') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(required=['puma', 'area_id', 'share']) }} as faults
from typed
