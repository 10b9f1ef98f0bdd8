-- One row per death. Where an area was split, a record follows its largest part.
with

moved as (
    {{ on_todays_boundaries(with_record_regions(ref('stg_death_records'))) }}
)

select
    region_id,
    area_id,
    level,
    date,
    age,
    sex,
    race,
    source_file,
    source_row
from moved
qualify
    row_number() over (partition by source_file, source_row order by weight desc, area_id asc) = 1
