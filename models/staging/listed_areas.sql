-- The user's areas, and those that publishers' files imply unless the user's list stands alone.
with

own as (
    select * from {{ ref('stg_areas') }}
)

select * from own
union all by name
select implied.* from {{ ref('published_areas') }} as implied
where
    not exists (
        select 1 from own
        where own.area_id = implied.area_id
    )
    and not {{ lists_own_areas() }}
