-- One row per area, span of years and mother's age group.
with

typed as (
    select
        source_file,
        source_row,
        area_id,
        {{ parse_years('year') }} as year,
        {{ parse_age('mother_age') }} as mother_age,
        {{ parse_count('births') }} as births,
        {{ parse_amount('exposure') }} as exposure,
        raw
    from {{ source('dataset', 'births') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(
        required=['area_id', 'year'], optional=['mother_age', 'births', 'exposure'],
        year='a year such as 2020 or FY2020, or a sum over years such as 2019-2023'
    ) }} as faults
from typed
