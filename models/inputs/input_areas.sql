-- Today's areas in the chosen regions.
with

areas as (
    select * from {{ ref('listed_areas') }}
),

retired as (
    select old_area_id as area_id
    from {{ ref('input_area_changes') }}
    group by old_area_id
    having sum(share) > 1 - 1e-9
),

placed as (
    select
        areas.area_id,
        areas.name as area_name,
        areas.level,
        if(areas.level = 'region', null, areas.parent_id) as parent_id,
        if(areas.level = 'place', coalesce(areas.layer, 'town'), null) as layer,
        case areas.level
            when 'region' then areas.area_id
            when 'locality' then areas.parent_id
            else parents.parent_id
        end as region_id
    from areas
    left join areas as parents on areas.parent_id = parents.area_id
    where areas.area_id not in (select retired.area_id from retired)
)

select * from placed
where {{ is_chosen('region_id') }}
