-- The ranges of each locality and region. A region has a measure only if all its localities do. The
-- population's ranges are those of projection_intervals, places' included.
{{ config(tags=['by_scenario']) }}

with

localities as (
    select
        parts.*,
        areas.region_id
    from {{ ref('ranges__localities') }} as parts
    inner join {{ ref('input_areas') }} as areas on parts.locality_id = areas.area_id
),

parts as (
    select
        *,
        unnest([locality_id, if(is_complete, region_id, null)]) as area_id
    from (
        select
            *,
            count(*) over (partition by scenario, region_id, year, measure)
            = count_if(measure = 'population') over (partition by scenario, region_id, year) as is_complete
        from localities
    )
    where measure != 'population'
),

spreads as (
    {{ summed_spread('(select * exclude (region_id) from parts where area_id is not null)', 'scenario, area_id, year, measure') }}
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
