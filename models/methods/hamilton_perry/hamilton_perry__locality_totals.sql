-- The decades, and the years between them: midpoints, then half a step past the last decade.
with

decades as (
    select * from {{ ref('hamilton_perry__decade_totals') }}
),

half_steps as (
    select
        launch_id,
        region_id,
        area_id,
        year + 5 as year,
        {{ half_step('population', 'trend', 'is_steep') }},
        {{ half_step('region_population', 'region_trend', 'is_region_steep') }}
    from decades
    window in_order as (partition by launch_id, area_id order by step)
    qualify step > 0
),

unraked as (
    {{ with_controls('half_steps') }}
),

all_years as (
    select * from decades
    union all by name
    select * from ({{ control_localities('unraked') }})
)

select
    all_years.launch_id,
    all_years.region_id,
    all_years.area_id,
    all_years.year::integer as year,
    all_years.population,
    all_years.region_population,
    all_years.is_steep,
    all_years.is_region_steep,
    all_years.is_region_raised
from all_years
inner join {{ launches_of('hamilton_perry') }} as launches using (launch_id, region_id)
where all_years.year <= launches.horizon_year
