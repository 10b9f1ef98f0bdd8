-- One row per indicator, and one for the intercept.
with

typed as (
    select
        source_file,
        source_row,
        lower(indicator) as indicator,
        {{ parse_number('coefficient') }} as coefficient,
        {{ parse_pooled_years('years') }} as years,
        raw
    from {{ source('dataset', 'estimate_equation') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(required=['indicator', 'coefficient'], optional=['years']) }} as faults
from typed
