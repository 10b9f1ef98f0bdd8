-- Shapes that match no area, and localities without a shape.
{{ config(materialized='ephemeral') }}
with

shapes as (
    select
        *,
        coalesce(given_id, 'number ' || source_row) as shape_id
    from {{ ref('stg_boundaries') }}
    where heading is not null
),

areas as (
    select * from {{ ref('input_areas') }}
),

counted as (
    select count(*) > 0 as has_shapes from shapes
),

unmatched as (
    select
        source_file as file,
        null as area_id,
        'has shapes that match no area ({}): {}' as wording,
        list(shape_id order by shape_id) as names
    from shapes
    -- The Census Bureau's national files have other states' too.
    where
        area_id is null
        and (
            not regexp_matches(source_file, '(?i)^(cb|tl)_')
            or left(given_id, 2) in (select areas.region_id from areas)
        )
        -- Its files of places also have those without a government, which it does not estimate.
        and not regexp_matches(source_file, '(?i)^(cb|tl)_.*_(place|cousub)')
    group by source_file
    union all
    select
        null as file,
        areas.region_id as area_id,
        'The map lacks the localities that have no shape ({}): {}' as wording,
        list(format('{} ({})', areas.area_name, areas.area_id) order by areas.area_id) as names
    from areas
    anti join shapes using (area_id)
    cross join counted
    where areas.level = 'locality' and counted.has_shapes
    group by areas.region_id
)

select
    'warning' as severity,
    file,
    area_id,
    format(
        wording, len(names),
        array_to_string(names[:20], ', ') || if(len(names) > 20, ', ...', '')
    ) as message
from unmatched
