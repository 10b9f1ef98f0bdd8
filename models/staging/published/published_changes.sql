-- How publishers' areas lead to today's counties: the built-in list, and Connecticut's towns.
{{ config(materialized='ephemeral') }}
select
    *,
    kind in ('creation', 'transfer') as is_partial
from {{ ref('us_county_changes') }}
union all by name
select distinct
    area_id as old_area_id,
    county_id as new_area_id,
    'town' as kind,
    1 as share,
    date '9999-12-31' as date,
    -- The town lives on, as a place.
    true as is_partial
from {{ ref('published_rows') }}
where
    length(area_id) = 10
    and {{ is_planning_region('county_id') }}
    -- A town that the user projects stays a town.
    and left(area_id, 2) || right(area_id, 5) not in (
        select left(own.area_id, 2) || right(own.area_id, 5) from {{ ref('stg_areas') }} as own
        where length(own.area_id) = 10 and own.level = 'locality'
    )
