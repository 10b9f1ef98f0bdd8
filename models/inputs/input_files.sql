-- How much of each file gives a figure for an area that is built.
{% set of_no_area = ['acs_persons', 'settings'] %}
{% for table, key in table_keys().items() if key and 'area_id' not in key %}
    {% do of_no_area.append(table) %}
{% endfor %}
with

listed as (
    select area_id from {{ ref('listed_areas') }}
    union distinct
    select old_area_id from {{ ref('stg_area_changes') }}
),

built as (
    select area_id from {{ ref('input_areas') }}
    union distinct
    select old_area_id from {{ ref('input_area_changes') }}
),

published as (
    select distinct
        given.source_file,
        given.source_row,
        -- National rates are of no area, and WONDER's small counties are of their state.
        case
            when given.measure = 'qx' then null
            when given.measure in ('births', 'deaths') and given.area_id like '__999'
                then left(given.area_id, 2)
            else coalesce(changes.new_area_id, given.area_id, '')
        end as area_id
    from {{ ref('published_rows') }} as given
    left join {{ ref('published_changes') }} as changes
        on given.area_id = changes.old_area_id and (changes.kind = 'town' or not changes.is_partial)
    where given.figure is not null or given.measure in ('neighbor', 'town')
),

figures as (
    {% for table, key in table_keys().items() if 'area_id' in key or not key %}
        select
            source_file,
            source_row,
            area_id
        from {{ ref('stg_' ~ table) }}
        where {{ {
            'births': 'births is not null',
            'deaths': 'deaths is not null',
            'components': 'births is not null or deaths is not null or net_migration is not null',
            'indicators': 'value is not null',
            'school_enrollment': "students is not null and grade not like 'other%'",
        }.get(table, 'true') }}
        union all
    {% endfor %}
    select
        source_file,
        source_row,
        coalesce(area_id, '') as area_id
    from {{ ref('stg_boundaries') }}
    union all
    select
        source_file,
        source_row,
        area_id
    from {{ ref('stg_census_delineation') }}
    union all
    select
        source_file,
        source_row,
        area_id
    from {{ ref('stg_census_tract_relationships') }}
    union all
    select * from published
),

id_properties as (
    select
        source_file,
        list_distinct(list(heading)) as headings
    from {{ ref('stg_boundaries') }}
    group by source_file
),

usage as (
    select
        figures.source_file,
        count(distinct figures.source_row)
        filter (where figures.area_id is null or built.area_id is not null) as rows_used,
        count(listed.area_id) > 0 as has_listed_areas,
        list(distinct figures.area_id order by figures.area_id)
        filter (where listed.area_id is null and figures.area_id != '') as unknown_ids
    from figures
    left join built on figures.area_id = built.area_id
    left join listed on figures.area_id = listed.area_id
    group by figures.source_file
)

select
    parts.source_file as file,
    parts.read_as,
    parts."rows",
    case
        -- These tables are not of areas.
        when list_contains({{ sql_literal(of_no_area) }}, parts.read_as) then parts."rows"
        else coalesce(usage.rows_used, 0)
    end as rows_used,
    if(parts.read_as = 'boundaries', id_properties.headings, parts.headings) as columns_used,
    coalesce(usage.has_listed_areas, false) as has_listed_areas,
    usage.unknown_ids
from {{ source('dataset', 'parts') }} as parts
left join usage using (source_file)
left join id_properties using (source_file)
