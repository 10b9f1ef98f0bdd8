-- The states and counties that publishers' files imply: those of each state's newest vintage.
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
)

select
    area_id,
    min(name) as name,
    'locality' as level,
    state as parent_id
from counties
group by area_id, state
union all
select
    state as area_id,
    coalesce(min(state_name), state) as name,
    'region' as level,
    null as parent_id
from newest
group by state
