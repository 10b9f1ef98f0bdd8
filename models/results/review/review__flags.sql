-- The signs beyond what is tolerated that no row has answered, for the oddest tenth of a region's
-- localities and at most 20.
with

sizes as (
    select
        region_id,
        least(ceil(count(*) / 10), 20) as most
    from {{ ref('input_areas') }}
    where level = 'locality'
    group by region_id
),

signs as (
    select
        *,
        max(oddness) over (partition by area_id) as most_odd
    from {{ ref('review__signs') }}
    anti join {{ ref('review__answers') }} using (area_id, flag)
    where oddness > 1
),

ranked as (
    select
        *,
        dense_rank() over (partition by region_id order by most_odd desc, area_id asc) as place
    from signs
)

select
    ranked.*,
    row_number() over (
        partition by region_id order by ranked.place asc, ranked.oddness desc, ranked.flag asc
    )::integer as rank
from ranked
inner join sizes using (region_id)
where ranked.place <= sizes.most
