-- How publishers' areas lead to today's counties: the built-in list, and Connecticut's towns.
{{ config(materialized='ephemeral') }}
select
    *,
    kind in ('creation', 'transfer') as is_partial
from {{ ref('us_county_changes') }}
union all by name
select distinct
    area_id as old_area_id,
    label as new_area_id,
    area_name as new_area_name,
    'merger' as kind,
    1 as share,
    date '9999-12-31' as date,
    false as is_partial
from {{ ref('published_rows') }}
where
    measure = 'town'
    -- A town that the user projects stays a town.
    and left(area_id, 2) || right(area_id, 5) not in (
        select left(own.area_id, 2) || right(own.area_id, 5) from {{ ref('stg_areas') }} as own
        where length(own.area_id) = 10 and own.level = 'locality'
    )
