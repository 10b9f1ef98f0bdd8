-- One row per death.
with

typed as (
    select
        source_file,
        source_row,
        area_id,
        {{ parse_date('date') }} as date,
        {{ parse_single_age('age') }} as age,
        {{ parse_sex('sex') }} as sex,
        lower(race) as race,
        raw
    from {{ source('dataset', 'death_records') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(required=['date'], optional=['age', 'sex']) }} as faults
from typed
