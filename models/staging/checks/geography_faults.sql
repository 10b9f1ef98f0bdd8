-- One row per fault in how areas nest, how they changed, and how their controls fit together.
with recursive

areas as (
    select * from {{ ref('listed_areas') }}
),

changes as (
    select * from {{ ref('stg_area_changes') }}
    where faults = []
),

wrong_parents as (
    select
        areas.source_file,
        areas.source_row,
        format(
            'parent_id is {}; expected the id of a {} listed in areas',
            coalesce('"' || areas.parent_id || '"', 'empty'),
            if(areas.level = 'locality', 'region', 'locality')
        ) as message
    from areas
    where
        areas.level in ('locality', 'place')
        and not exists (
            select 1 from areas as parents
            where
                parents.area_id = areas.parent_id
                and parents.level = if(areas.level = 'locality', 'region', 'locality')
        )
),

wrong_shares as (
    select
        min(source_file) as source_file,
        min(source_row) as source_row,
        format(
            'the shares of "{}" add up to {:.4g} (an empty share is 1); expected at most 1',
            old_area_id, sum(coalesce(share, 1))
        ) as message
    from changes
    group by old_area_id
    having sum(coalesce(share, 1)) > 1.001
),

successors as (
    select
        source_file,
        source_row,
        old_area_id,
        new_area_id
    from changes
    where old_area_id != new_area_id and coalesce(share, 1) = 1
    union distinct
    select
        successors.source_file,
        successors.source_row,
        successors.old_area_id,
        changes.new_area_id
    from successors
    inner join changes on successors.new_area_id = changes.old_area_id
    where coalesce(changes.share, 1) = 1
),

circles as (
    select
        source_file,
        source_row,
        format(
            '"{}" ends up as itself; expected changes that lead to an area of today', old_area_id
        )
            as message
    from successors
    where old_area_id = new_area_id
),

controls as (
    select * from {{ ref('stg_controls') }}
    where faults = []
),

locality_controls as (
    select
        region_controls.source_file,
        region_controls.source_row,
        region_controls.population as region_control,
        sum(controls.population) as locality_sum,
        count(controls.population) = count(*) as is_complete
    from controls as region_controls
    inner join areas on region_controls.area_id = areas.parent_id and areas.level = 'locality'
    left join controls
        on
            (areas.area_id, region_controls.scenario, region_controls.year)
            = (controls.area_id, controls.scenario, controls.year)
    group by all
),

misfits as (
    select
        source_file,
        source_row,
        format(
            'the region''s control is {:.2f}, but its localities'' controls add up to {:.2f}; '
            || 'expected {}',
            region_control, locality_sum, if(is_complete, 'the same', 'no more')
        ) as message
    from locality_controls
    where
        locality_sum > region_control + 0.005
        or (is_complete and locality_sum < region_control - 0.005)
)

select * from wrong_parents
union all
select * from wrong_shares
union all
select * from circles
union all
select * from misfits
