-- The flags that a person has looked at, with the reason for leaving the forecast as it is.
select * exclude (faults) from ({{ for_todays_areas(ref('stg_reviewed_flags')) }})
