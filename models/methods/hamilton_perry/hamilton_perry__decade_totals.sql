-- Each locality at the census and after each decade, raked to its region at every step.
with recursive

trends as (
    select
        *,
        struct_pack(form, linear_change, growth_factor) as trend
    from {{ ref('hamilton_perry__trends') }}
),

controls as (
    select * rename (population as control) from {{ ref('launch_controls') }}
    where method = 'hamilton_perry' and is_used
),

steps as (
    select
        localities.launch_id,
        localities.region_id,
        localities.area_id,
        0 as step,
        year(localities.census_date) as year,
        regions.census_population as region_population,
        {{ rake(
            'localities.census_population',
            'regions.census_population',
            'localities.launch_id, localities.region_id'
        ) }} as population,
        false as is_steep,
        false as is_region_steep,
        false as is_region_raised
    from {{ ref('launch_bases') }} as localities
    inner join {{ launches_of('hamilton_perry') }} using (launch_id, region_id)
    inner join {{ ref('launch_bases') }} as regions using (launch_id, region_id)
    where localities.level = 'locality' and regions.level = 'region'

    union all

    (
        with

        starts as (
            select
                steps.launch_id,
                steps.region_id,
                steps.area_id,
                own.step,
                own.year,
                own.trend as own,
                region.trend as region,
                coalesce(own.start_population, steps.population) as start,
                coalesce(region.start_population, steps.region_population) as region_start,
                steps.population / nullif(steps.region_population, 0) as share
            from steps
            inner join trends as own
                on
                    steps.launch_id = own.launch_id
                    and steps.area_id = own.area_id
                    and steps.step + 1 = own.step
            inner join trends as region
                on
                    steps.launch_id = region.launch_id
                    and steps.region_id = region.area_id
                    and own.step = region.step
        ),

        unraked as (
            select
                starts.*,
                own_controls.control,
                region_controls.control as region_control,
                {{ trend_step('starts.region_start', 'starts.region') }} as region_trend,
                coalesce(
                    if(
                        struct_extract(starts.own, 'form') = 'region',
                        starts.share * coalesce(region_controls.control, region_trend),
                        {{ trend_step('starts.start', 'starts.own') }}
                    ),
                    0
                ) as trend
            from starts
            left join controls as own_controls using (launch_id, area_id, year)
            left join controls as region_controls
                on
                    starts.launch_id = region_controls.launch_id
                    and starts.region_id = region_controls.area_id
                    and starts.year = region_controls.year
        ),

        raked as (
            {{ control_localities('unraked') }}
        )

        select
            launch_id,
            region_id,
            area_id,
            step,
            year,
            region_population,
            population,
            control is null and {{ is_too_steep('start', 'own') }} as is_steep,
            region_population = region_trend and {{ is_too_steep('region_start', 'region') }}
                as is_region_steep,
            is_region_raised
        from raked
    )
)

select * from steps
