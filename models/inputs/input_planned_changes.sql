-- What local people know and a trend cannot. An assumption, so `as_of` does not hide it.
select
    coalesce(scenario, 'baseline') as scenario,
    region_id,
    area_id,
    level,
    year,
    coalesce(last_year, year) as last_year,
    kind,
    value,
    note,
    source_file,
    source_row
from ({{ for_todays_areas(ref('stg_planned_changes')) }})
