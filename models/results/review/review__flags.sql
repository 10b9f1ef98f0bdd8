-- The signs beyond what is tolerated that no row has answered, for the oddest tenth of a region's
-- localities and at most 20, and likewise of its places.
with

sizes as (
    select
        area_id,
        level,
        least(ceil(count(*) over (partition by region_id, level) / 10), 20) as most
    from {{ ref('input_areas') }}
),

every_sign as (
    select * from {{ ref('review__signs') }}
    union all by name
    select * from {{ ref('review__places') }}
),

signs as (
    select
        every_sign.*,
        max(every_sign.oddness) over (partition by area_id) as most_odd
    from every_sign
    anti join {{ ref('review__answers') }} using (area_id, flag)
    where every_sign.oddness > 1
),

ranked as (
    select
        *,  -- noqa: RF02
        dense_rank() over (
            partition by signs.region_id, sizes.level order by signs.most_odd desc, area_id asc
        ) as place
    from signs
    inner join sizes using (area_id)
)

select
    *,
    row_number() over (
        partition by region_id order by level asc, place asc, oddness desc, flag asc
    )::integer as rank
from ranked
where place <= most
