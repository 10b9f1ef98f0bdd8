-- Neighbors among today's areas, in both directions.
with recursive

successors as (
    select
        area_id as old_area_id,
        area_id
    from {{ ref('input_areas') }}
    union distinct
    select
        changes.old_area_id,
        successors.area_id
    from successors
    inner join {{ ref('input_area_changes') }} as changes
        on successors.old_area_id = changes.new_area_id
    where changes.old_area_id not in (select areas.area_id from {{ ref('input_areas') }} as areas)
),

published as (
    select
        area_id,
        label as neighbor_id
    from {{ ref('published_figures') }}
    where
        measure = 'neighbor'
        and label not in (select own.area_id from {{ ref('stg_adjacency') }} as own)
),

pairs as (
    select
        one_side.area_id,
        other_side.area_id as neighbor_id
    from {{ own_or_published(ref('stg_adjacency'), 'published') }} as adjacency
    inner join successors as one_side on adjacency.area_id = one_side.old_area_id
    inner join successors as other_side on adjacency.neighbor_id = other_side.old_area_id
    where one_side.area_id != other_side.area_id
)

select * from pairs
union distinct
select
    pairs.neighbor_id as area_id,
    pairs.area_id as neighbor_id
from pairs
