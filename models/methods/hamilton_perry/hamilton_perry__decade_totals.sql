-- Each locality at the census and after each decade, raked to its region at every step.
with recursive

trends as (
    select
        *,
        struct_pack(form, linear_change, growth_factor) as trend
    from {{ ref('hamilton_perry__trends') }}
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
            inner join trends as own using (launch_id, area_id)
            inner join trends as region
                on
                    (steps.launch_id, steps.region_id, own.step)
                    = (region.launch_id, region.area_id, region.step)
            where own.step = steps.step + 1
        ),

        unraked as (
            select
                *,
                {{ trend_step('region_start', 'region') }} as region_trend,
                coalesce(if(
                    struct_extract(own, 'form') = 'region',
                    share * coalesce(region_control, region_trend),
                    {{ trend_step('start', 'own') }}
                ), 0) as trend
            from ({{ with_controls('starts') }})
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
