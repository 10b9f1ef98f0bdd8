-- Totals that replace the trend. An assumption, so `as_of` does not hide them.
select * exclude (faults) from ({{ for_todays_areas(ref('stg_controls')) }})
