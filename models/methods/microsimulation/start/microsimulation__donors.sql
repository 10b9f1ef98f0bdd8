-- The pool that arrivals are copied from.
select
    region_id,
    moves.area_id,
    moves.year,
    moves.sex,
    moves.age,
    races.race,
    round(sum(moves.weight), 6) as weight
from {{ ref('rates__acs_moves') }} as moves
inner join {{ ref('microsimulation__acs_races') }} as races using (region_id, acs_race)
where moves.is_arrival
group by all
order by all
