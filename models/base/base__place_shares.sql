-- Each place's share of each locality that it lies in: the latest, from the launch census on.
-- A total well above its locality's is a slip, or is of ground beyond it, and gives no share.
with

parts as (
    select * from {{ ref('input_place_parts') }}
    union all by name
    select
        *,
        'current' as only_for
    from {{ ref('base__place_estimates') }}
),

shares as (
    select
        launches.launch_id,
        parts.area_id,
        parts.locality_id as parent_id,
        parts.date,
        least(parts.population / parents.population, 1) as share
    from parts
    inner join {{ ref('launches') }} as launches using (region_id)
    inner join {{ ref('launch_totals') }} as parents using (launch_id, date)
    where
        parts.locality_id = parents.area_id
        and launch_id = coalesce(parts.only_for, launch_id)
        and parts.date >= launches.census_date
        and parents.population > 0
        and parts.population <= {{ most_for_a_place('parents.population') }}
)

select * from shares
qualify date = max(date) over (partition by launch_id, area_id)
