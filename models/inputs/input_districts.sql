-- Each name or id under which a district reported, with the district that it is: the one of its id,
-- under its latest name. Two districts of one name are told apart by their ids.
with

given as (
    select
        given.area_id,
        given.district_or_id,
        arg_max(given.district, (given.year, given.district)) as name,
        arg_max(given.district_id, (length(given.district_id), given.district_id)) as district_id,
        list_distinct(list(lower(given.district))) as names,
        max(given.year) as last_year
    from {{ ref('stg_school_enrollment') }} as given
    cross join {{ ref('input_gate') }}
    group by given.area_id, given.district_or_id
),

-- A file without ids reports under a name that another file gives an id.
linked as (
    select
        given.*,
        if(count(owners.area_id) = 1, any_value(owners.district_or_id), null) as owner
    from given
    left join given as owners
        on
            given.area_id = owners.area_id and given.district_id is null
            and owners.district_id is not null and list_has_any(owners.names, given.names)
    group by all
),

named as (
    select
        area_id,
        district_or_id,
        coalesce(owner, district_or_id) as identity,
        names,
        max(district_id) over same as district_id,
        coalesce(arg_max(name, last_year) over same, max(district_id) over same, area_id) as name
    from linked
    window same as (partition by area_id, coalesce(owner, district_or_id))
)

select
    area_id,
    district_or_id,
    district_id,
    if(
        count(distinct identity) over (partition by area_id, name) > 1,
        concat(name, ' (' || district_id || ')'), name
    ) as district,
    list_append(names, {{ district_label('district_id') }}) as labels
from named
