-- The races of the fathers of the children of each race of mother.
select
    region_id,
    mother_race,
    father_race,
    sum(children) / sum(sum(children)) over (partition by region_id, mother_race) as share
from {{ ref('microsimulation__children') }}
group by region_id, mother_race, father_race
order by all
