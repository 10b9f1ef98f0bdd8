-- One row per group that has two names, or would count an area twice.
{{ config(materialized='ephemeral') }}
with

members as (
    select * from {{ ref('stg_area_groups') }}
    where faults = []
),

containers as (
    select
        areas.area_id,
        unnest([areas.parent_id, parents.parent_id]) as container_id
    from {{ ref('listed_areas') }} as areas
    left join {{ ref('listed_areas') }} as parents on areas.parent_id = parents.area_id
)

select
    min(source_file) as source_file,
    arg_max(source_row, name) as source_row,
    format(
        'the group "{}" is named both "{}" and "{}"; expected the group''s name in every row',
        group_id, min(name), max(name)
    ) as message
from members
group by group_id
having min(name) != max(name)
union all
select
    members.source_file,
    members.source_row,
    format(
        '"{}" lies in "{}", and the group "{}" has both; expected areas that do not overlap',
        members.area_id, others.area_id, members.group_id
    ) as message
from members
inner join containers on members.area_id = containers.area_id
inner join members as others
    on members.group_id = others.group_id and containers.container_id = others.area_id
where coalesce(others.share, 1) = 1
