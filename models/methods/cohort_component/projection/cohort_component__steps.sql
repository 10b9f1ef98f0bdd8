-- The five-year steps of everyone but the students: survivors, then migrants, then births.
-- Each row holds an age group at the end of a step, with the events that led to it. Unlike a
-- yearly step, MISER's moves people by rates on those at its start, and counts movers' births.
{{ config(tags=['by_scenario']) }}

with recursive

launch_cells as (
    select * from {{ ref('cohort_component__population') }}
    where level = 'locality' and decades_back = 0
),

fertility as (
    select
        later.launch_id,
        later.scenario,
        later.area_id,
        later.year,
        later.age_start,
        (earlier.rate + later.rate) / 2 as rate,
        launch_cells.students
    from {{ ref('cohort_component__fertility_rates') }} as later
    inner join {{ ref('cohort_component__fertility_rates') }} as earlier
        using (launch_id, scenario, area_id, age_start)
    inner join launch_cells using (launch_id, area_id, age_start)
    where later.year = earlier.year + 5 and launch_cells.sex = 'female'
),

assumptions as (
    select
        launch_id,
        scenario,
        area_id,
        launch_year + 5 * ceil((year - launch_year) / 5) as year,
        avg(own_weight + given) filter (where measure = 'migration_scale') as scale,
        avg(1 - own_weight) filter (where measure = 'net_migration') as weight,
        sum(given) filter (where measure = 'net_migration') as target
    from {{ ref('assumptions__paths') }}
    where
        method = 'cohort_component'
        -- A region's net migration is shared among its localities, not repeated in each.
        and (measure != 'net_migration' or not is_shared or area_id = region_id)
    group by all
),

steps as (
    select
        years.launch_id,
        years.scenario,
        years.region_id,
        launch_cells.area_id,
        years.year,
        launch_cells.sex,
        launch_cells.age_start,
        0::double as births,
        0::double as deaths,
        0::double as net_migration,
        0::double as unmet_departures,
        launch_cells.non_students::double as population
    from launch_cells
    inner join {{ ref('cohort_component__years') }} as years using (launch_id, region_id)
    where years.year = years.census_year

    union all

    (
        with

        -- The cohort aged -5 is yet to be born.
        cohorts as (
            select
                launch_id,
                scenario,
                region_id,
                area_id,
                year + 5 as year,
                sex,
                if(age_start = 85, -5, age_start) as age_start,
                case
                    when age_start < 80 then population
                    when age_start = 85 then 0
                    else sum(population) filter (where age_start >= 80)
                        over (partition by launch_id, scenario, area_id, sex)
                end as people
            from steps
        ),

        survived as (
            select
                cohorts.*,
                survival.survival,
                migration.rate,
                cohorts.people * migration.rate as migrants,
                -- Migrants whom a scenario adds or takes away: people move most in their twenties.
                if(cohorts.age_start < 0, 0, cohorts.people + 0.000001)
                * exp(-abs(cohorts.age_start - 20) / 25) as movers,
                coalesce(own.scale, 1) as scale,
                own.weight as own_weight,
                own.target as own_target,
                region.weight as region_weight,
                region.target as region_target
            from cohorts
            inner join {{ ref('cohort_component__survival') }} as survival
                using (launch_id, scenario, area_id, year, sex, age_start)
            inner join {{ ref('cohort_component__migration_rates') }} as migration
                using (launch_id, area_id, sex, age_start)
            left join assumptions as own using (launch_id, scenario, area_id, year)
            left join assumptions as region
                on
                    cohorts.launch_id = region.launch_id
                    and cohorts.scenario = region.scenario
                    and cohorts.region_id = region.area_id
                    and cohorts.year = region.year
        ),

        meeting_own_target as (
            select
                * exclude (migrants),
                migrants + coalesce(
                    (own_target - own_weight * sum(migrants) over locality)
                    * movers / sum(movers) over locality,
                    0
                ) as migrants,
                if(own_target is null, movers, 0) as free_movers
            from survived
            window locality as (partition by launch_id, scenario, area_id)
        ),

        meeting_region_target as (
            select
                * exclude (migrants),
                migrants + coalesce(
                    (region_target - region_weight * sum(migrants) over region)
                    * free_movers / nullif(sum(free_movers) over region, 0),
                    0
                ) as migrants
            from meeting_own_target
            window region as (partition by launch_id, scenario, region_id)
        ),

        mothers as (
            select
                *,
                unnest([age_start, age_start + 5]) as mother_age,
                unnest([people, greatest(people * survival + scale * migrants, 0)]) as women
            from meeting_region_target
            where sex = 'female' and age_start between 10 and 45
        ),

        births as (
            select
                mothers.launch_id,
                mothers.scenario,
                mothers.area_id,
                sum(5 * fertility.rate * (mothers.women + fertility.students) / 2) as births
            from mothers
            inner join fertility using (launch_id, scenario, area_id, year)
            where mothers.mother_age = fertility.age_start
            group by all
        ),

        born as (
            select
                cohorts.*,
                if(cohorts.age_start < 0, births.births, 0)
                * if(cohorts.sex = 'male', settings.male_birth_share, 1 - settings.male_birth_share)
                    as births
            from meeting_region_target as cohorts
            inner join births using (launch_id, scenario, area_id)
            cross join {{ ref('settings') }} as settings
        ),

        -- A target for net migration is met by those already born, so the newborn's own fades out.
        moved as (
            select
                *,
                (people + births) * survival as survivors,
                scale * (
                    migrants
                    + births
                    * rate
                    * (1 - coalesce(own_weight, 0))
                    * (1 - coalesce(region_weight, 0))
                ) as net_migration
            from born
        )

        select
            launch_id,
            scenario,
            region_id,
            area_id,
            year,
            sex,
            age_start + 5 as age_start,
            births,
            people + births - survivors as deaths,
            -- No cell loses more people than it has.
            greatest(net_migration, -survivors) as net_migration,
            greatest(-survivors - net_migration, 0) as unmet_departures,
            greatest(survivors + net_migration, 0) as population
        from moved
    )
)

select * from steps
