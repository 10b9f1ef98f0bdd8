-- One row per area, span of years, sex and age group.
with

typed as (
    select
        source_file,
        source_row,
        area_id,
        {{ parse_years('year') }} as year,
        {{ parse_sex('sex') }} as sex,
        {{ parse_age('age') }} as age,
        {{ parse_count('deaths') }} as deaths,
        {{ parse_amount('exposure') }} as exposure,
        raw
    from {{ source('dataset', 'deaths') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(
        required=['area_id', 'year'], optional=['sex', 'age', 'deaths', 'exposure'],
        year='a year such as 2020 or FY2020, or a sum over years such as 2019-2023'
    ) }} as faults
from typed
