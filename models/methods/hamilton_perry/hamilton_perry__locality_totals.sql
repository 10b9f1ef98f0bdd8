-- The decades, and the years between them: midpoints, then half a step past the last decade.
with

decades as (
    select * from {{ ref('hamilton_perry__decade_totals') }}
),

controls as (
    select * rename (population as control) from {{ ref('launch_controls') }}
    where method = 'hamilton_perry' and is_used
),

neighbors as (
    select
        *,
        lag(population) over in_order as earlier,
        lead(population) over in_order as later,
        lag(region_population) over in_order as region_earlier,
        lead(region_population) over in_order as region_later
    from decades
    window in_order as (partition by launch_id, area_id order by step)
    qualify step > 0
),

half_steps as (
    select
        launch_id,
        region_id,
        area_id,
        year + 5 as year,
        -- Half a step removes over half of the people where the last decade removed over half.
        later is null and earlier > 2 * population as is_steep,
        region_later is null and region_earlier > 2 * region_population as is_region_steep,
        case
            when later is not null then (population + later) / 2
            when earlier > 2 * population then population * sqrt(population / earlier)
            else population + (population - earlier) / 2
        end as trend,
        case
            when region_later is not null then (region_population + region_later) / 2
            when region_earlier > 2 * region_population
                then region_population * sqrt(region_population / region_earlier)
            else region_population + (region_population - region_earlier) / 2
        end as region_trend
    from neighbors
),

unraked as (
    select
        half_steps.*,
        own_controls.control,
        region_controls.control as region_control
    from half_steps
    left join controls as own_controls using (launch_id, area_id, year)
    left join controls as region_controls
        on
            half_steps.launch_id = region_controls.launch_id
            and half_steps.region_id = region_controls.area_id
            and half_steps.year = region_controls.year
),

mid_decades as (
    {{ control_localities('unraked') }}
),

all_years as (
    select * from decades
    union all by name
    select * from mid_decades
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
