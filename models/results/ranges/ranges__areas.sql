-- The ranges of each locality and region. A region has a measure only if all its localities do. The
-- population's ranges are those of projection_intervals, places' included.
{{ config(tags=['by_scenario']) }}

with

localities as (
    select
        measures.*,
        areas.region_id,
        count(*)
            over (partition by measures.scenario, areas.region_id, measures.year, measures.measure)
        = count_if(measures.measure = 'population')
            over (partition by measures.scenario, areas.region_id, measures.year) as is_complete
    from {{ ref('ranges__localities') }} as measures
    inner join {{ ref('input_areas') }} as areas on measures.locality_id = areas.area_id
),

parts as (
    select
        *,
        unnest(if(is_complete, [locality_id, region_id], [locality_id])) as area_id
    from localities
    where measure != 'population'
),

spreads as (
    {{ summed_spread('parts', 'scenario, area_id, year, measure') }}
),

totals as (
    select * from {{ ref('method_intervals') }}
    where method = 'forecast' and launch_id = 'current'
    union all by name
    select * from {{ ref('place_intervals') }}
)

select
    spreads.*,
    {{ interval_bounds('spread', 'range_widening_95 * spread') }}
from spreads
cross join {{ ref('constants') }}
union all by name
select
    * exclude (method, launch_id, calibration),
    'population' as measure
from totals
