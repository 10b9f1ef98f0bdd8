-- One row per shape, with the area that it is of. Of a file's properties, the one that holds the
-- most ids of listed areas says so, unless the shapes' names disagree. A number has lost its
-- leading zeros.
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

id_matches as (
    select
        properties.source_file,
        properties.source_row,
        properties.heading,
        arg_max(areas.area_id, areas.known_id = properties.value) as area_id,
        bool_or(areas.level != 'region') as is_local,
        false as is_name
    from properties
    inner join known_ids as areas
        on ltrim(trim(properties.value), '0') = ltrim(areas.known_id, '0')
    group by all
),

-- A name counts only if one area has it, and one shape.
name_matches as (
    select
        properties.source_file,
        any_value(properties.source_row) as source_row,
        properties.heading,
        any_value(areas.area_id) as area_id,
        bool_or(areas.level != 'region') as is_local,
        true as is_name
    from properties
    inner join {{ ref('listed_areas') }} as areas on lower(properties.value) = lower(areas.name)
    where areas.name != areas.area_id
    group by properties.source_file, properties.heading, lower(areas.name)
    having count(*) = 1
),

matches as (
    select * from id_matches
    union all
    select * from name_matches
),

candidates as (
    select
        source_file,
        matches.heading,
        matches.is_name,
        -- Row numbers and county codes also pass for states' ids, so lower levels count first.
        count(distinct matches.area_id) filter (where matches.is_local) as local_areas,
        count(distinct matches.area_id) as areas,
        avg((matches.area_id = names.area_id)::integer) >= 0.5 as do_names_agree,
        sum(distinct hash(source_row, matches.area_id)) as assignment
    from matches
    left join name_matches as names using (source_file, source_row)
    group by all
),

ranked as (
    select
        *,
        rank() over (
            partition by source_file
            order by
                is_name asc,
                local_areas desc,
                do_names_agree desc nulls last,
                regexp_matches(heading, '(?i)geoid|fips|area_id') desc,
                lower(heading) = 'id' asc,
                areas desc
        ) as place
    from candidates
    -- A program numbers the rows in these, so only the names can show that they hold ids.
    where coalesce(do_names_agree, not regexp_matches(heading, '(?i)^(f|object|ogc_f|g)id(_\d+)?$'))
),

id_properties as (
    select
        source_file,
        min(heading) as heading,
        case
            when count(distinct assignment) > 1 and max(local_areas) > 0 and not bool_or(is_name)
                then format(
                    'the properties {} fit the areas'' ids equally well, but differ; expected the '
                    || 'right one to be named area_id',
                    string_agg(heading, ' and ' order by heading)
                )
        end as fault
    from ranked
    where place = 1
    group by source_file
),

identified as (
    select distinct on (matches.source_file, matches.source_row) matches.* from matches
    semi join id_properties using (source_file, heading)
    where matches.is_local or not regexp_matches(matches.heading, '(?i)^(f|object)?id$|^countyfp')
    order by matches.is_name
)

select
    source_file,
    source_row,
    id_properties.heading,
    properties.value as given_id,
    identified.area_id,
    shapes.geometry,
    id_properties.fault
from shapes
left join id_properties using (source_file)
left join properties using (source_file, source_row, heading)
left join identified using (source_file, source_row)
