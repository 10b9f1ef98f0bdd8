-- The first pass, which no steering row enters. Each year the cohorts survive, age and bear, then
-- migrate at their rates, are pulled toward the locality's own profile, and meet the total.
{% set locality = 'launch_id, area_id' %}
with recursive

start as (
    select * from {{ ref('forecast__start') }}
),

region_start as (
    select
        launch_id,
        region_id,
        sex,
        {{ sum_by_age('people') }} as people,
        {{ sum_by_age('students') }} as students
    from start
    group by all
),

-- Students follow the region's other people aged 18 to 24, at each age's rate of the launch.
enrollment as materialized (
    select
        launch_id,
        region_id,
        sex,
        {{ each_age('if(age between 18 and 24, students[age] / (people[age] + 1), 0)') }} as rates,
        list_dot_product(rates, people) as at_launch
    from region_start
),

profiles as materialized (
    select
        {{ locality }},
        migration_rates.sex,
        {{ list_by_age('rate') }} as migration_rates,
        {{ list_by_age('region_share') }} as region_shares,
        if(migration_rates.has_decade, constants.pull, constants.lone_census_pull) as pull,
        if(migration_rates.has_decade, constants.young_pull, constants.lone_census_young_pull)
            as young_pull
    from {{ ref('forecast__migration_rates') }} as migration_rates
    cross join {{ ref('constants') }} as constants
    group by all
),

vital_rates as (
    select * from {{ ref('rates__projected') }}
    where method = 'forecast' and scenario = 'baseline'
),

deaths as (
    select * from vital_rates
    where measure = 'deaths'
),

births as (
    select * from vital_rates
    where measure = 'births'
),

years as materialized (
    select
        {{ locality }},
        start.region_id,
        sex,
        ensemble.year,
        start.student_count,
        start.other_count,
        if(ensemble.year <= start.year + constants.ensemble_years, ensemble.population, null)
            as ensemble_total,
        deaths.rates as death_rates,
        coalesce(births.rates, {{ each_age('0.0') }}) as birth_rates
    from {{ ref('ensemble__paths') }} as ensemble
    inner join deaths using ({{ locality }}, year)
    left join births using ({{ locality }}, year, sex)
    inner join start using ({{ locality }}, sex)
    cross join {{ ref('constants') }} as constants
),

steps as (
    select
        {{ locality }},
        region_id,
        sex,
        year,
        0::double as births,
        0::double as deaths,
        people as aged,
        people,
        1::double as student_index,
        1::double as set_aside_share,
        student_count + other_count as set_aside_count,
        total,
        0::double as net_migration,
        0::double as net_migration_rate
    from start
    union all
    (
        with

        opened as (
            select
                years.*,
                last.people,
                last.total as last_total,
                last.set_aside_count as last_set_aside_count,
                if(
                    last.net_migration >= 0,
                    last.net_migration,
                    last.net_migration_rate * last.total
                )
                    as held_migration
            from (select * replace (year + 1 as year) from steps) as last
            inner join years using ({{ locality }}, region_id, sex, year)
        ),

        -- 1. Survive, age and bear.
        advanced as (
            {{ advance_by_components('opened', locality) }}
        ),

        -- 2. Migrate.
        migrated as materialized (
            select
                advanced.* exclude (people, death_rates, birth_rates),  -- noqa: RF02
                profiles.region_shares,
                profiles.pull,
                profiles.young_pull,
                {{ each_age('aged[age] * (1 + migration_rates[age])') }} as migrated
            from advanced
            inner join profiles using ({{ locality }}, sex)
        ),

        -- 3. Pull toward the launch's share of the region's people of each age.
        region_sums as (
            select
                launch_id,
                region_id,
                sex,
                {{ sum_by_age('migrated') }} as region_people
            from migrated
            group by all
        ),

        regions as (
            select
                region_sums.*,
                coalesce(
                    sum(list_dot_product(enrollment.rates, region_sums.region_people)) over region
                    / nullif(sum(enrollment.at_launch) over region, 0),
                    1
                ) as student_index
            from region_sums
            inner join enrollment using (launch_id, region_id, sex)
            window region as ({{ peers('launch_id, region_id') }})
        ),

        profiled as (
            select
                migrated.* exclude (region_shares),  -- noqa: RF02
                regions.student_index,
                {{ each_age('region_shares[age] * region_people[age]') }} as profile
            from migrated
            inner join regions using (launch_id, region_id, sex)
        ),

        -- The total is the ensemble's at first. Later a gain of migrants is held as a number, and
        -- a loss as a rate. Those set aside give way only once the cohorts are gone.
        totaled as (
            select
                *,
                coalesce(
                    sum(list_sum(migrated)) over locality
                    / nullif(sum(list_sum(profile)) over locality, 0),
                    0
                ) as profile_factor,
                sum(list_sum(aged)) over locality + last_set_aside_count as stayers,
                coalesce(ensemble_total, greatest(stayers + held_migration, 0)) as total,
                student_count * student_index + other_count as wanted_aside,
                least(total, wanted_aside) as set_aside_count,
                total - set_aside_count as cohort_total
            from profiled
            window locality as ({{ peers(locality) }})
        ),

        pulled as (
            select
                totaled.* exclude (migrated, profile),  -- noqa: RF02
                schedules.mobility,
                schedules.arrival_shares,
                {{ each_age('migrated[age] + if(age between 15 and 34, young_pull, pull)
                    * (profile[age] * profile_factor - migrated[age])') }} as moved
            from totaled
            inner join {{ ref('forecast__schedules') }} as schedules using (sex)
        )

        -- 4. Meet the total.
        select
            {{ locality }},
            region_id,
            sex,
            year,
            births,
            deaths,
            aged,
            people,
            student_index,
            coalesce(set_aside_count / nullif(wanted_aside, 0), 1) as set_aside_share,
            set_aside_count,
            total,
            total - stayers as net_migration,
            coalesce(net_migration / nullif(last_total, 0), 0) as net_migration_rate
        from ({{ meet_total('pulled', locality) }})
    )
)

select
    *,
    'baseline' as scenario
from steps
