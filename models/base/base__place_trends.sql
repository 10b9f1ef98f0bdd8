-- Each place's share of its locality in each year of the ensemble and the forecast,
-- before any steering.
with

weights as (
    select
        shares.locality_id,
        shares.layer,
        shares.area_id,
        years.year,
        {{ place_weight('years.year - year(shares.date)', 'settings.place_pace') }} as weight
    from {{ ref('base__place_drifts') }} as shares
    inner join {{ launches_of('ensemble') }} as launches using (launch_id, region_id)
    cross join unnest(launches.years) as years (year)
    cross join {{ ref('constants') }}
    cross join {{ ref('settings') }} as settings
    where launches.is_current
)

select
    * exclude (weight),
    {{ rake('weight', 1, 'locality_id, layer, year') }} as share
from weights
