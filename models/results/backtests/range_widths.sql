-- The half-widths, in logs, behind every 80% range of the ensemble and the forecast. A locality's
-- grows with its smallness, its last decade's growth and its region's unsteadiness. A launch from
-- an estimate also starts with that estimate's error, which is less than a projection's over the
-- same years. The macro summed_spread gives the width of any sum of localities.
with

decades as (
    select
        profiles.*,
        constants.range_floor + constants.range_smallness * profiles.smallness
        + constants.range_growth * {{ clamp('profiles.growth', 0, 0.5) }}
        + constants.range_unsteadiness * coalesce(profiles.unsteadiness, 0) as decade_width
    from {{ ref('launch_profiles') }} as profiles
    cross join {{ ref('constants') }} as constants
    where profiles.level != 'region'
),

years as (
    select
        launch_id,
        region_id,
        decades.area_id,
        decades.decade_width,
        steps.year,
        greatest(steps.year - year(decades.census_date), 0) as since_census,
        least(year(decades.base_date) - year(decades.census_date), since_census) as estimated
    from decades
    inner join {{ launches_of('ensemble') }} as launches using (launch_id, region_id)
    cross join unnest(launches.years) as steps (year)
)

select
    years.launch_id,
    years.region_id,
    years.area_id,
    years.year,
    years.decade_width
    * pow((years.since_census - years.estimated) / 10, constants.range_horizon_power)
        as projection_width,
    years.decade_width * pow(years.estimated / 10, constants.range_horizon_power)
    * constants.range_estimate_share as launch_width,
    -- An estimate's ages are themselves projected, so those count from the census.
    years.since_census / 10 as age_decades
from years
cross join {{ ref('constants') }} as constants
