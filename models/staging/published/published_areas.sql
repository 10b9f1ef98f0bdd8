-- The states, counties and places that publishers' files imply: each state's of the newest vintage.
{{ config(materialized='ephemeral') }}
with

seen as (
    select
        area_id,
        left(area_id, 2) as state,
        vintage,
        any_value(area_name) as area_name,
        any_value(state_name) as state_name,
        min(date) as first_date,
        -- A decennial table is often downloaded for only a few counties.
        bool_or(standing != 'count') as is_series
    from {{ ref('published_rows') }}
    where measure in ('population', 'ages') and length(area_id) = 5 and area_name is not null
    group by area_id, vintage
),

newest as (
    select seen.*
    from seen
    cross join {{ ref('settings') }} as settings
    qualify
        rank() over (
            partition by seen.state
            order by
                coalesce(seen.first_date > settings.as_of, false) asc,
                seen.is_series desc,
                seen.vintage desc
        ) = 1
),

changes as (
    select * from {{ ref('published_changes') }}
),

counties as (
    select
        state,
        area_id,
        area_name as name
    from newest
    where
        area_id not in (
            select changes.old_area_id from changes
            where not changes.is_partial
        )
    union all
    select
        newest.state,
        changes.new_area_id as area_id,
        changes.new_area_name as name
    from newest
    inner join changes on newest.area_id = changes.old_area_id
    where
        changes.kind != 'transfer'
        and changes.new_area_id not in (select listed.area_id from newest as listed)
),

parts as (
    select parts.* from {{ ref('published_parts') }} as parts
    where parts.is_newest and parts.county_id in (select counties.area_id from counties)
)

-- A place across a county line is listed under the county that has most of it.
select
    area_id,
    min(area_name) as name,
    'place' as level,
    arg_max(county_id, (population, county_id)) as parent_id,
    null as layer
from parts
group by area_id
-- A city that is a whole county, as Virginia's independent cities are, is a locality only.
having count(*) > 1 or not bool_and(is_whole_county)
union all
select
    area_id,
    min(name) as name,
    'locality' as level,
    state as parent_id,
    null as layer
from counties
group by area_id, state
union all
select
    state as area_id,
    coalesce(min(state_name), state) as name,
    'region' as level,
    null as parent_id,
    null as layer
from newest
group by state
union all
select
    area_id,
    name,
    'place' as level,
    left(area_id, 5) as parent_id,
    'tract' as layer
from {{ ref('published_tracts') }}
where left(area_id, 5) in (select counties.area_id from counties)
