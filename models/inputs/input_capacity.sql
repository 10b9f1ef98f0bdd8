-- The most homes that a place may have. An assumption, so `as_of` does not hide it.
select * exclude (faults) from ({{ for_todays_areas(ref('stg_capacity')) }})
