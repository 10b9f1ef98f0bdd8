-- Households on 1 July of the launch year: the census aged forward as the simulation will age it,
-- with the observed events falling on model schedules.
with recursive

launches as (
    select * from {{ ref('vr_launches') }}
),

mortality as (
    {{ model_mortality() }}
),

fertility as (
    {{ model_fertility() }}
),

schedules as (
    select
        mortality.sex,
        age,
        1
        - exp(
            -(mortality.mx + lead(mortality.mx) over (partition by mortality.sex order by age)) / 2
        )
            as death_risk,
        if(mortality.sex = 'female', coalesce(fertility.share, 0), 0) as fertility_share
    from mortality
    left join fertility using (age)
    qualify age <= 100
),

census as (
    select
        area_id,
        sex,
        age,
        sum(household) as household,
        sum(group_quarters + students) as special
    from {{ ref('ms_starting_population') }}
    group by all
),

census_special as (
    select
        area_id,
        sum(special) as special
    from census
    group by area_id
),

steps as (
    select
        years.*,
        years.group_quarters + years.students as special_end,
        coalesce(
            lag(special_end) over (partition by area_id order by years.year),
            census_special.special,
            0
        ) as special_start
    from {{ ref('ms_years') }} as years
    inner join launches using (region_id)
    left join census_special using (area_id)
    where years.year <= launches.launch_year
),

grid as (
    select
        flows.region_id,
        area_id,
        sex,
        age,
        schedules.death_risk,
        schedules.fertility_share,
        flows.age_start,
        flows.arrivals,
        flows.arrival_rate,
        flows.departure_rate,
        coalesce(census.household, 0) as household
    from {{ ref('vr_migration_flows') }} as flows
    inner join schedules on flows.age_start = {{ migration_age_group('schedules.age') }}
    left join census using (area_id, sex, age)
),

aging (area_id, year, sex, age, population) as (
    select
        grid.area_id,
        launches.first_year - 1 as year,
        grid.sex,
        grid.age,
        grid.household::double as population
    from grid
    inner join launches using (region_id)
    union all
    (
        with

        vital_events as (
            select
                steps.* exclude (births, deaths),  -- noqa: RF02
                grid.* exclude (region_id, area_id),  -- noqa: RF02
                -- Unobserved births are those of a total fertility rate of 1.8.
                coalesce(
                    steps.births,
                    1.8
                    * steps.fraction
                    * sum(aging.population * grid.fertility_share) over locality
                ) as births,
                aging.population * greatest(0, 1 - grid.death_risk * coalesce(
                    steps.deaths / nullif(sum(aging.population * grid.death_risk) over locality, 0),
                    steps.fraction
                )) as survivors
            from aging
            inner join steps on aging.area_id = steps.area_id and aging.year + 1 = steps.year
            inner join grid
                on aging.area_id = grid.area_id and aging.sex = grid.sex and aging.age = grid.age
            window locality as (partition by aging.area_id)
        ),

        gross_flows as (
            select
                *,
                coalesce(net_migration - special_end + special_start, 0) as movers,
                fraction * (
                    arrival_rate * survivors
                    + {{ rake('survivors', 'arrivals', 'area_id, age_start') }}
                ) as inflow,
                fraction * departure_rate * survivors as outflow
            from vital_events
        ),

        migration as (
            select
                *,
                {{ flow_factor(
                    'movers', 'sum(inflow) over locality', 'sum(outflow) over locality'
                ) }}
                    as k,
                greatest(survivors + coalesce(k * inflow - outflow / k, 0), 0) as remaining
            from gross_flows
            window locality as (partition by area_id)
        ),

        older as (
            select
                *,
                remaining * if(age = 100, 1, 1 - fraction) + coalesce(
                    fraction * lag(remaining) over (partition by area_id, sex order by age),
                    births * if(sex = 'male', 0.512, 0.488)
                ) as aged
            from migration
        )

        select
            area_id,
            year,
            sex,
            age,
            if(
                estimate is null,
                aged,
                {{ rake('aged', 'greatest(estimate - special_end, 0)', 'area_id') }}
            ) as population
        from older
    )
)

select
    grid.region_id,
    area_id,
    sex,
    age,
    round(arg_max(aging.population, aging.year), 6) as population
from aging
inner join grid using (area_id, sex, age)
group by all
order by area_id, sex, age
