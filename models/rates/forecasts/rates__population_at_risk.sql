-- The starting ages carried along their cohorts to the launch, in steps that end on each 1 July,
-- with the observed events falling on model schedules.
with recursive

starts as (
    select * from {{ ref('rates__starting_ages') }}
),

model_births as (
    select * from {{ ref('rates__model_schedules') }}
    where measure = 'births'
),

schedules as (
    select
        sex,
        {{ list_by_age('deaths.rate') }} as model_deaths,
        {{ list_by_age('coalesce(births.rate, 0)') }} as model_births
    from (
        from {{ ref('rates__model_schedules') }}
        where measure = 'deaths'
    ) as deaths
    left join model_births as births
        using (sex, age)
    group by sex
),

-- Movers are grouped by their age at the start of the year.
flows as (
    select
        given.launch_id,
        given.area_id,
        {{ list_by_age('arrivals') }} as arrivals,
        {{ list_by_age('arrival_rate') }} as arrival_rates,
        {{ list_by_age('departure_rate') }} as departure_rates
    from {{ ref('rates__migration_flows') }} as given
    inner join
        range(101) as ages (age)
        on given.age_start = least(greatest(ages.age - 1, 0), 75) // 5 * 5
    group by all
),

steps as (
    select
        starts.* exclude (people, set_aside, students),  -- noqa: RF02
        years.* exclude (launch_id, region_id, area_id),  -- noqa: RF02
        schedules.* exclude (sex),
        flows.* exclude (launch_id, area_id),  -- noqa: RF02
        least(years.year + 0.5, starts.end_time) - greatest(years.year - 0.5, starts.start_time)
            as fraction,
        -- Those set aside keep their ages, and follow the size of the special populations.
        coalesce((years.group_quarters + years.students) / nullif(starts.special, 0), 1) as growth,
        list_sum(starts.set_aside) as set_aside_at_start,
        row_number() over by_year as step,
        lag(growth, 1, 1) over by_year as last_growth
    from starts
    inner join {{ ref('base__years') }} as years using (launch_id, area_id)
    inner join schedules using (sex)
    inner join flows using (launch_id, area_id)
    where fraction > 0
    window
        by_year as (partition by starts.method, launch_id, area_id, starts.sex order by years.year)
),

{% set locality = 'method, launch_id, area_id' %}
carried as (
    select
        {{ locality }},
        sex,
        0::bigint as step,
        1::double as growth,
        people
    from starts
    union all
    (
        with

        leveled as (
            select
                steps.* exclude (births, deaths),  -- noqa: RF02
                carried.people,
                steps.deaths
                / nullif(
                    sum(list_dot_product(carried.people, steps.model_deaths)) over locality, 0
                ) as mortality,
                steps.births
                / nullif(
                    sum(list_dot_product(carried.people, steps.model_births)) over locality, 0
                ) as fertility,
                sum(steps.set_aside_at_start) over locality as aside
            from carried
            inner join steps using ({{ locality }}, sex)
            where steps.step = carried.step + 1
            window locality as ({{ peers(locality) }})
        ),

        rated as (
            select
                *,
                {{ each_age('model_deaths[age] * coalesce(mortality, 1)') }} as death_rates,
                {{ each_age('model_births[age] * coalesce(fertility, 1)') }} as birth_rates
            from leveled
        ),

        survived as (
            select
                *,
                sum(list_sum({{ ages_between('aged', 76, 100) }})) over ({{ peers(locality) }})
                + 0.000001 as oldest
            from ({{ advance_by_components('rated', locality, 'fraction') }})
        ),

        -- A tenth of a group's arrivals are of each sex and age; from 75 up, as the residents are.
        gross as (
            select
                *,
                fraction * coalesce(net_migration, 0) - aside * (growth - last_growth) as movers,
                {{ each_age('fraction * (arrival_rates[age] * aged[age] + arrivals[age]
                    * case when age = 0 then 0 when age < 76 then 0.1 else aged[age] / oldest end)'
                ) }} as inflow,
                {{ each_age('fraction * departure_rates[age] * aged[age]') }} as outflow
            from survived
        ),

        balanced as (
            select
                *,
                {{ flow_factor(
                    'movers', 'sum(list_sum(inflow)) over locality',
                    'sum(list_sum(outflow)) over locality'
                ) }} as k
            from gross
            window locality as ({{ peers(locality) }})
        ),

        moved as (
            select
                *,
                {{ each_age(
                    'greatest(aged[age] + coalesce(k * inflow[age] - outflow[age] / k, 0), 0)'
                ) }}
                    as remaining
            from balanced
        ),

        scaled as (
            select
                *,
                if(is_estimate or not is_simulated, greatest(population - aside * growth, 0), null)
                / nullif(sum(list_sum(remaining)) over ({{ peers(locality) }}), 0) as factor
            from moved
        )

        select
            {{ locality }},
            sex,
            step,
            growth,
            {{ each_age('remaining[age] * coalesce(factor, 1)') }} as people
        from scaled
    )
)

select
    {{ locality }},
    starts.region_id,
    sex,
    {{ each_age('round(carried.people[age], 6)') }} as people,
    {{ each_age('starts.set_aside[age] * carried.growth') }} as set_aside,
    {{ each_age('starts.students[age] * carried.growth') }} as students
from carried
inner join starts using ({{ locality }}, sex)
qualify carried.step = max(carried.step) over (partition by {{ locality }})
