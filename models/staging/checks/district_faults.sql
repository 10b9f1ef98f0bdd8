-- One row per district in district_changes that has no enrollment, or that ends up as itself.
{{ config(materialized='ephemeral') }}
with

changes as (
    select * from {{ ref('stg_district_changes') }}
    where faults = []
),

named as (
    select
        source_file,
        source_row,
        unnest([old_district, new_district]) as name
    from changes
),

known as (
    select distinct
        unnest([{{ district_label('district') }}, {{ district_label('district_id') }}]) as label,
        area_id
    from {{ ref('stg_school_enrollment') }}
),

successors as (
    with recursive chain as (
        select * from changes
        union distinct
        select chain.* replace (changes.new_district as new_district)
        from chain
        inner join changes
            on
                {{ district_label('chain.new_district') }}
                = {{ district_label('changes.old_district') }}
    )

    select * from chain
)

select
    named.source_file,
    named.source_row,
    format(
        '"{}" {}; expected the name or the district_id of one district of school_enrollment',
        named.name, if(count(known.label) = 0, 'is unknown', 'is in several areas')
    ) as message
from named
left join known on known.label = {{ district_label('named.name') }}
group by named.source_file, named.source_row, named.name
having count(distinct known.area_id) != 1
union all
select
    source_file,
    source_row,
    format(
        '"{}" ends up as itself; expected changes that lead to a district of today', old_district
    ) as message
from successors
where {{ district_label('old_district') }} = {{ district_label('new_district') }}
