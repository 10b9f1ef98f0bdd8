-- One row per area, date and basis.
with

typed as (
    select
        source_file,
        source_row,
        area_id,
        {{ parse_date('date', parse_basis('basis')) }} as date,
        {{ parse_basis('basis') }} as basis,
        {{ parse_amount('population') }} as population,
        raw
    from {{ source('dataset', 'population_totals') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(required=['area_id', 'date', 'basis', 'population']) }} as faults
from typed
