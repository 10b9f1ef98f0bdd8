-- Every member of each group that has one in the build. The user's group holds over a published one
-- of the same id. An area that has merged into another member is counted with that.
with

own as (
    select * from {{ ref('stg_area_groups') }}
),

given as (
    select * from own
    union all by name
    select published.* from {{ ref('stg_census_delineation') }} as published
    anti join own using (group_id)
),

absorbed as (
    select
        given.group_id,
        changes.old_area_id as area_id
    from given
    inner join {{ ref('input_area_changes') }} as changes on given.area_id = changes.new_area_id
    where changes.share = 1
)

select
    group_id,
    given.name,
    max(given.kind) over (partition by group_id) as kind,
    area_id,
    coalesce(given.share, 1) as share,
    areas.area_id is not null as is_built,
    given.source_file,
    given.source_row
from given
anti join absorbed using (group_id, area_id)
left join {{ ref('input_areas') }} as areas using (area_id)
where coalesce(given.share, 1) > 0
qualify bool_or(is_built) over (partition by group_id)
