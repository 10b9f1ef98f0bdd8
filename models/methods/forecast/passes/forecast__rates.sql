-- The birth and death rates that the later passes start from. Steering leaves them as they are.
select * from {{ ref('rates__projected') }}
where method = 'forecast' and launch_id = 'current'
