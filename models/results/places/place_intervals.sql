-- Each place's ranges: its own error given its locality, and its locality's, added in squares.
{{ config(tags=['by_scenario']) }}

with

localities as (
    select * rename (area_id as locality_id) from {{ ref('method_intervals') }}
    where method = 'forecast'
),

spreads as (
    select
        scenario,
        totals.area_id,
        year,
        sum(totals.population) as population,
        max(sqrt(pow({{ place_spread() }}, 2) + pow(localities.spread, 2))) as spread,
        constants.range_widening_95
    from {{ ref('places__totals') }} as totals
    inner join {{ ref('base__place_drifts') }} as shares using (locality_id, layer, area_id)
    inner join localities using (launch_id, scenario, locality_id, year)
    cross join {{ ref('constants') }} as constants
    where launch_id = 'current' and totals.area_id != ''
    group by all
)

select
    * exclude (range_widening_95),
    'forecast' as method,
    'national' as calibration,
    {{ interval_bounds('spread', 'range_widening_95 * spread') }}
from spreads
