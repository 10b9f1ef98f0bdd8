-- One row per area, year and campus.
with

typed as (
    select
        source_file,
        source_row,
        area_id,
        {{ parse_year('year') }} as year,
        campus,
        {{ parse_amount('students') }} as students,
        {{ parse_amount('students_in_group_quarters') }} as students_in_group_quarters,
        raw
    from {{ source('dataset', 'enrollment') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(
        required=['area_id', 'year', 'students'], optional=['students_in_group_quarters']
    ) }} as faults
from typed
