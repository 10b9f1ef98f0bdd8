-- The ACS records that moved into or out of each locality, without moves into group quarters.
with

movers as (
    select
        *,
        row_number() over () as mover_id
    from {{ ref('input_acs_persons') }}
    where has_moved and relation != 'group_quarters'
),

areas as (
    select * from {{ ref('rates__acs_areas') }}
),

regions as (
    select distinct
        region_id,
        vintage
    from areas
),

-- Only the years on boundaries that a region's puma_shares have can show its movers.
samples as (
    select
        regions.region_id,
        persons.state_code,
        count(distinct coalesce(persons.year, 0)) as sampled_years
    from {{ ref('input_acs_persons') }} as persons
    inner join regions using (vintage)
    group by all
),

ends as (
    select
        movers.mover_id,
        areas.region_id,
        areas.area_id,
        areas.share
    from movers
    inner join areas using (state_code, vintage)
    where movers.puma_code = areas.code
    union all
    select
        movers.mover_id,
        areas.region_id,
        areas.area_id,
        -areas.share as share
    from movers
    inner join areas using (vintage)
    where movers.origin_state_code = areas.state_code and movers.origin_code = areas.code
),

-- The locality's share of the new home's area less that of the old one's: nothing for a local move.
crossings as (
    select
        mover_id,
        region_id,
        area_id,
        sum(share) as share
    from ends
    group by all
    having abs(sum(share)) > 0.000001
)

select
    crossings.region_id,
    crossings.area_id,
    crossings.share > 0 as is_arrival,
    movers.year,
    movers.sex,
    -- The survey asks about the past year, and the simulation moves people before it ages them.
    least(greatest(movers.age - 1, 0), 100) as age,
    movers.acs_race,
    sum(abs(crossings.share)) as records,
    sum(abs(crossings.share) * movers.weight) as weight,
    sum(abs(crossings.share) * movers.weight / samples.sampled_years) as yearly_movers
from crossings
inner join movers using (mover_id)
inner join samples using (region_id, state_code)
group by all
