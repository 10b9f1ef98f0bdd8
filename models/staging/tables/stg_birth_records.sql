-- One row per birth.
with

typed as (
    select
        source_file,
        source_row,
        area_id,
        {{ parse_date('date') }} as date,
        {{ parse_single_age('mother_age') }} as mother_age,
        lower(mother_race) as mother_race,
        lower(father_race) as father_race,
        {{ parse_sex('sex') }} as sex,
        lower(race) as race,
        raw
    from {{ source('dataset', 'birth_records') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(required=['date'], optional=['mother_age', 'sex']) }} as faults
from typed
