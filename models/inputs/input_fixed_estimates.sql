-- The estimates that the office has fixed after a challenge.
select * exclude (faults) from ({{ for_todays_areas(ref('stg_fixed_estimates')) }})
