-- The share of each microdata area that lies in a locality.
select * exclude (faults) from ({{ for_todays_areas(ref('stg_puma_shares')) }})
