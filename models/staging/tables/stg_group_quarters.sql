-- One row per area, date, type, sex, age group and race.
with

typed as (
    select
        source_file,
        source_row,
        area_id,
        {{ parse_date('date') }} as date,
        lower(type) as type,
        {{ parse_sex('sex') }} as sex,
        {{ parse_age('age') }} as age,
        lower(race) as race,
        {{ parse_count('population') }} as population,
        raw
    from {{ source('dataset', 'group_quarters') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(required=['area_id', 'date', 'population'], optional=['sex', 'age']) }} as faults
from typed
