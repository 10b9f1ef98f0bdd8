-- How the user wants each area's students taken out.
select * exclude (faults) from ({{ for_todays_areas(ref('stg_college_areas')) }})
