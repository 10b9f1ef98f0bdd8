-- One row per area, date, basis, sex, age group and race.
with

typed as (
    select
        source_file,
        source_row,
        area_id,
        {{ parse_date('date', parse_basis('basis')) }} as date,
        {{ parse_basis('basis') }} as basis,
        {{ parse_sex('sex') }} as sex,
        {{ parse_age('age') }} as age,
        lower(race) as race,
        {{ parse_count('population') }} as population,
        raw
    from {{ source('dataset', 'population_by_age') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(
        required=['area_id', 'date', 'basis', 'sex', 'age', 'population'],
        population=expectation('births')
    ) }} as faults
from typed
