-- One row per area and year.
with

typed as (
    select
        source_file,
        source_row,
        area_id,
        {{ parse_year('year') }} as year,
        {{ parse_amount('population') }} as population,
        raw
    from {{ source('dataset', 'controls') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(required=['area_id', 'year', 'population']) }} as faults
from typed
