-- One row per scenario, area, year and measure.
with

typed as (
    select
        source_file,
        source_row,
        scenario,
        area_id,
        {{ parse_year('year') }} as year,
        {{ parse_choice('measure') }} as measure,
        {{ parse_override(parse_choice('measure'), 'value') }} as value,
        raw
    from {{ source('dataset', 'overrides') }} as raw
)

select
    * exclude (raw),
    {{ list_faults(
        required=['scenario', 'area_id', 'year', 'measure', 'value'], value=override_expectation()
    ) }} as faults
from typed
