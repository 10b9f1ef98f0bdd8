-- Totals that replace the trend. An assumption, so `as_of` does not hide them.
with

given as (
    {{ for_todays_areas(ref('stg_controls')) }}
)

select
    region_id,
    area_id,
    level,
    year,
    population,
    source_file,
    source_row
from given
