-- Each place's total, divided among the localities that it lies in as at the nearest date that
-- tells. Most places have one part.
with

places as (
    select
        totals.region_id,
        area_id,
        totals.date,
        totals.population,
        areas.parent_id
    from {{ ref('input_totals') }} as totals
    inner join {{ ref('input_areas') }} as areas using (area_id)
    where totals.level = 'place'
),

divisions as (
    select
        parts.area_id,
        parts.date as divided_on,
        parts.county_id,
        {{ rake('parts.population', 1, 'parts.area_id, parts.date') }} as share
    from {{ ref('published_parts') }} as parts
    inner join {{ ref('input_areas') }} as counties on parts.county_id = counties.area_id
    inner join {{ ref('input_areas') }} as areas on parts.area_id = areas.area_id
    where counties.level = 'locality' and counties.region_id = areas.region_id
    -- Where the user has put a place elsewhere, it lies there.
    qualify bool_or(parts.county_id = areas.parent_id) over (partition by parts.area_id, parts.date)
)

select
    places.region_id,
    area_id,
    coalesce(divisions.county_id, places.parent_id) as locality_id,
    places.date,
    places.population * coalesce(divisions.share, 1) as population
from places
left join divisions using (area_id)
qualify rank() over (
    partition by area_id, places.date
    order by abs(divisions.divided_on - places.date), divisions.divided_on
) = 1
