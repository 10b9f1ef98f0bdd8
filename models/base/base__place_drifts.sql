-- Each place's share of each locality that it lies in, and its drift: how much of that share it has
-- gained in a decade. The rest of a locality is each layer's balance, whose area_id is empty.
with

launches as (
    select * from {{ ref('launches') }} as launches  -- noqa: RF02
    semi join {{ launches_of('ensemble') }} using (launch_id, region_id)
    where not launches.is_mid_decade
),

places as (
    select
        launch_id,
        areas.region_id,
        shares.parent_id as locality_id,
        areas.layer,
        area_id,
        shares.date,
        shares.share,
        shares.share * localities.population as people,
        coalesce(localities.population / nullif(earlier.population, 0) - 1, 0)
        * 3652.5 / coalesce(shares.date - earlier.date, 1) as locality_growth
    from {{ ref('base__place_shares') }} as shares
    inner join {{ ref('input_areas') }} as areas using (area_id)
    inner join launches using (launch_id, region_id)
    inner join {{ ref('launch_totals') }} as localities using (launch_id, date)
    left join {{ ref('input_totals') }} as earlier
        on shares.parent_id = earlier.area_id and launches.previous_census_date = earlier.date
    where shares.parent_id = localities.area_id
),

-- The last census that is most of a decade back, or else the earliest that is two years back.
earlier as (
    select
        places.launch_id,
        locality_id,
        places.area_id,
        parts.date as earlier_date,
        parts.population / localities.population as earlier_share,
        (places.date - parts.date) / 365.25 as years
    from places
    inner join {{ ref('input_place_parts') }} as parts using (region_id, locality_id, area_id)
    inner join {{ ref('input_censuses') }} as censuses using (region_id)
    inner join {{ ref('input_totals') }} as localities
        on locality_id = localities.area_id and parts.date = localities.date
    where
        parts.date = censuses.date and years >= 2 and localities.population > 0
        and parts.population <= {{ most_for_a_place('localities.population') }}
    qualify row_number() over (
        partition by places.launch_id, locality_id, places.area_id
        order by years < 8, abs(years - 8)
    ) = 1
),

-- A change of a few years counts as if it had taken five, since estimates are noisy.
changes as (
    select
        places.*,
        earlier.earlier_date,
        10 / greatest(earlier.years, 5) as to_a_decade,
        coalesce((places.share - earlier.earlier_share) * to_a_decade, 0) as gain
    from places
    left join earlier using (launch_id, locality_id, area_id)
),

-- Shares of different dates that come to within a thousandth of the whole leave no balance.
balances as (
    select
        launch_id,
        region_id,
        locality_id,
        layer,
        '' as area_id,
        max(date) as date,
        1 - sum(share) as share,
        -sum(gain) as gain
    from changes
    group by all
    having 1 - sum(share) > 0.001 or (count(distinct date) = 1 and 1 - sum(share) > 1e-9)
),

drifts as (
    select
        *,
        coalesce(gain / nullif(share, 0), 0) as past_drift
    from (
        select * from changes
        union all by name
        select * from balances
    ) as layers
)

select
    drifts.launch_id,
    drifts.region_id,
    drifts.locality_id,
    drifts.layer,
    drifts.area_id,
    drifts.date,
    drifts.earlier_date,
    drifts.share,
    drifts.people,
    drifts.past_drift,
    {{ clamp('past_drift', 'place_drift_floor', 1) }} as drift,
    (1 - drifts.share) * (
        constants.place_range_floor + constants.place_range_smallness / sqrt(drifts.people + 1)
        + constants.place_range_drift * least(abs(drifts.past_drift), 0.5)
        + constants.place_range_growth * greatest(drifts.locality_growth, 0)
    ) as decade_spread
from drifts
cross join {{ ref('constants') }} as constants
