-- The user's areas, and those that publishers' files imply unless the user's list stands alone.
with

own as (
    select * from {{ ref('stg_areas') }}
)

select * from own
union all by name
select implied.* from {{ ref('published_areas') }} as implied
anti join own using (area_id)
where not {{ lists_own_areas() }}
