-- One row per area, date, sex, age group and race.
with

typed as (
    select
        source_file,
        source_row,
        area_id,
        {{ parse_date('date', "'census'") }} as date,
        {{ parse_sex('sex') }} as sex,
        {{ parse_age('age') }} as age,
        lower(race) as race,
        {{ parse_count('population') }} as population,
        raw
    from {{ source('dataset', 'race_controls') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(
        required=['area_id', 'date', 'race', 'population'], optional=['sex', 'age']
    ) }} as faults
from typed
