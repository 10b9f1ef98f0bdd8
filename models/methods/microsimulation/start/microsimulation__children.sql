-- The races of the children of each kind of couple, from ACS households with a mother, a father and
-- an own child under 18.
with

region_pumas as (
    select
        region_id,
        state_code,
        vintage,
        code as puma_code,
        sum(share) as share
    from {{ ref('rates__acs_areas') }}
    group by all
),

members as (
    select
        persons.*,
        region_id,
        races.race,
        region_pumas.share
    from {{ ref('input_acs_persons') }} as persons
    inner join region_pumas using (state_code, vintage, puma_code)
    inner join {{ ref('microsimulation__acs_races') }} as races using (region_id, acs_race)
),

couples as (
    select
        region_id,
        source_file,
        state_code,
        household_id,
        min(race) filter (where sex = 'female') as mother_race,
        min(race) filter (where sex = 'male') as father_race
    from members
    where relation in ('householder', 'partner')
    group by all
    having count_if(sex = 'female') = 1 and count_if(sex = 'male') = 1
),

children as (
    select
        region_id,
        couples.mother_race,
        couples.father_race,
        members.race,
        round(sum(members.weight * members.share), 6) as children
    from members
    inner join couples using (region_id, source_file, state_code, household_id)
    where members.relation = 'child' and members.age < 18
    group by all
)

select
    *,
    {{ rake('children', 1, 'region_id, mother_race, father_race') }} as share
from children
order by all
