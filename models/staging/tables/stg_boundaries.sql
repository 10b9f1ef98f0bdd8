-- One row per shape, with the area that it is of. Of a file's properties, the one that holds the
-- most ids of listed areas says so. A number has lost its leading zeros.
with

shapes as (
    select * from {{ source('dataset', 'boundaries') }}
),

properties as (
    select
        source_file,
        source_row,
        unnest(properties, recursive := true)  -- noqa: AL03
    from shapes
),

-- A shape of an area that has merged is a part of its successor's.
known_ids as (
    select
        area_id as known_id,
        area_id,
        level
    from {{ ref('listed_areas') }}
    union distinct
    select
        changes.old_area_id as known_id,
        areas.area_id,
        areas.level
    from {{ ref('stg_area_changes') }} as changes
    inner join {{ ref('listed_areas') }} as areas on changes.new_area_id = areas.area_id
    where coalesce(changes.share, 1) = 1
),

matches as (
    select
        properties.source_file,
        properties.source_row,
        properties.heading,
        arg_max(areas.area_id, areas.known_id = properties.value) as area_id,
        bool_or(areas.level != 'region') as is_local
    from properties
    inner join known_ids as areas
        on ltrim(trim(properties.value), '0') = ltrim(areas.known_id, '0')
    group by all
),

-- Row numbers and county codes also pass for states' ids, so matches below a region count first.
id_properties as (
    select
        source_file,
        heading
    from matches
    group by source_file, heading
    qualify row_number() over (
        partition by source_file
        order by
            count(distinct area_id) filter (where is_local) desc,
            regexp_matches(heading, '(?i)geoid|fips|area_id') desc,
            count(distinct area_id) desc,
            heading asc
    ) = 1
),

identified as (
    select matches.* from matches
    semi join id_properties using (source_file, heading)
    where matches.is_local or not regexp_matches(matches.heading, '(?i)^(f|object)?id$|^countyfp')
)

select
    source_file,
    source_row,
    id_properties.heading,
    properties.value as given_id,
    identified.area_id,
    shapes.geometry
from shapes
left join id_properties using (source_file)
left join properties using (source_file, source_row, heading)
left join identified using (source_file, source_row)
