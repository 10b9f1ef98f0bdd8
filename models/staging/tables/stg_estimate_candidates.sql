-- One row per model and indicator.
with

typed as (
    select
        source_file,
        source_row,
        model,
        lower(indicator) as indicator,
        {{ parse_pooled_years('years') }} as years,
        raw
    from {{ source('dataset', 'estimate_candidates') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(required=['model', 'indicator'], optional=['years']) }} as faults
from typed
