-- Each locality's age groups in every projected year, both sexes together.
with recursive

cohorts as (
    select * from {{ ref('hamilton_perry__cohorts') }}
),

decades as (
    select
        launch_id,
        area_id,
        1 as step,
        age_start,
        population
    from {{ ref('hamilton_perry__first_decade') }}

    union all

    (
        with

        starts as (
            select
                decades.launch_id,
                decades.area_id,
                decades.age_start,
                decades.population,
                totals.step,
                totals.population as total,
                cohorts.sex,
                cohorts.ratio,
                cohorts.region_share
            from decades
            inner join cohorts using (launch_id, area_id, age_start)
            inner join
                {{ ref('hamilton_perry__decade_totals') }} as totals
                using (launch_id, area_id)
            where totals.step = decades.step + 1
        ),

        advanced as (
            {{ advance_decade('starts') }}
        )

        select
            launch_id,
            area_id,
            step,
            age_start,
            {{ rake('projected', 'total', 'launch_id, area_id') }} as population
        from advanced
    )
),

unscaled as (
    select
        launch_id,
        area_id,
        0 as years,
        age_start,
        population
    from cohorts
    union all
    select
        launch_id,
        area_id,
        10 * step as years,
        age_start,
        population
    from decades
    union all
    select
        launch_id,
        area_id,
        10 * step + 5 as years,
        age_start,
        coalesce(
            (population + lead(population) over in_order) / 2,
            greatest(population + (population - lag(population) over in_order) / 2, 0)
        ) as population
    from decades
    window in_order as (partition by launch_id, area_id, age_start order by step)
),

with_totals as (
    select
        cohorts.launch_id,
        cohorts.region_id,
        cohorts.area_id,
        totals.year,
        cohorts.age_start,
        cohorts.female_share,
        totals.population as total,
        if(
            sum(unscaled.population) over locality_year > 0,
            unscaled.population,
            cohorts.region_share
        ) as unscaled
    from unscaled
    inner join cohorts using (launch_id, area_id, age_start)
    inner join {{ ref('hamilton_perry__locality_totals') }} as totals
        on
            cohorts.launch_id = totals.launch_id
            and cohorts.area_id = totals.area_id
            and cohorts.census_year + unscaled.years = totals.year
    window locality_year as (partition by cohorts.launch_id, cohorts.area_id, totals.year)
)

select
    * exclude (total, unscaled),
    {{ rake('unscaled', 'total', 'launch_id, area_id, year') }} as population
from with_totals
