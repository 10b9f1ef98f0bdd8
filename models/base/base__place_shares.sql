-- Each place's share of each locality that it lies in: the latest, from the launch census on.
-- A total well above its locality's is a slip, or is of ground beyond it, and gives no share.
with

shares as (
    select
        launches.launch_id,
        parts.area_id,
        parts.locality_id as parent_id,
        parts.date,
        least(parts.population / parents.population, 1) as share
    from {{ ref('input_place_parts') }} as parts
    inner join {{ ref('launches') }} as launches using (region_id)
    inner join {{ ref('launch_totals') }} as parents using (launch_id, date)
    where
        parts.locality_id = parents.area_id
        and parts.date >= launches.census_date
        and parents.population > 0
        and parts.population <= {{ most_for_a_place('parents.population') }}
)

select * from shares
qualify date = max(date) over (partition by launch_id, area_id)
