-- One row per source, year, sex and age.
with

typed as (
    select
        source_file,
        source_row,
        source,
        {{ parse_year('year') }} as year,
        {{ parse_sex('sex') }} as sex,
        {{ parse_single_age('age') }} as age,
        {{ parse_share('qx') }} as qx,
        raw
    from {{ source('dataset', 'reference_mortality') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(required=['source', 'year', 'sex', 'age', 'qx']) }} as faults
from typed
