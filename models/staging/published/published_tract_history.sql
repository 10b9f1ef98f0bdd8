-- Each tract's people in 2010. Land says little of where people live, so no tract is split by it.
-- Tracts that overlap are joined into groups, and each member is given its group's growth.
with recursive

pairs as (
    select * from {{ ref('stg_census_tract_relationships') }}
),

neighbors as (
    select distinct
        one.area_id,
        other.area_id as other_id
    from pairs as one
    inner join pairs as other using (old_area_id)
),

reached as (
    select * from neighbors
    union distinct
    select
        reached.area_id,
        neighbors.other_id
    from reached
    inner join neighbors on reached.other_id = neighbors.area_id
),

members as (
    select
        area_id,
        min(other_id) as group_id
    from reached
    group by area_id
),

counts as (
    select
        area_id as old_area_id,
        max(figure) as population
    from {{ ref('published_rows') }}
    where length(area_id) = 11 and date = date '2010-04-01' and measure = 'population'
    group by area_id
),

groups as (
    select
        origins.group_id,
        sum(counts.population) as population
    from (
        select distinct
            members.group_id,
            pairs.old_area_id
        from pairs
        inner join members using (area_id)
    ) as origins
    left join counts using (old_area_id)
    group by origins.group_id
    having count(counts.population) = count(*)
)

select
    area_id,
    'population' as measure,
    date '2010-04-01' as date,
    if(count(*) over (partition by group_id) = 1, 'census', 'estimate') as basis,
    {{ rake('tracts.population', 'groups.population', 'group_id') }} as value
from {{ ref('published_tracts') }} as tracts
inner join members using (area_id)
inner join groups using (group_id)
