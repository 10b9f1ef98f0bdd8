-- One row per area, year and indicator.
with

typed as (
    select
        source_file,
        source_row,
        area_id,
        {{ parse_year('year') }} as year,
        lower(indicator) as indicator,
        {{ parse_number('value') }} as value,
        raw
    from {{ source('dataset', 'indicators') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(required=['area_id', 'year', 'indicator'], optional=['value']) }} as faults
from typed
