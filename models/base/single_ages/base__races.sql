-- The last census, reweighted to race_controls by iterative proportional fitting. A block is one
-- sex and age group of an area's controls; its margins are the census's single ages and the
-- controls' races. A region's controls serve the localities that have none.
with recursive

census as (
    select * from {{ ref('base__single_ages') }}
    where launch_id = 'current' and role = 'census'
),

controls as (
    select
        controls.area_id as control_area_id,
        controls.sex as control_sex,
        coalesce(controls.age_start, 0) as age_start,
        coalesce(controls.age_end, 100) as age_end,
        controls.race,
        controls.population,
        dense_rank() over (
            order by controls.area_id, controls.sex, controls.age_start, controls.age_end
        ) as block_id
    from {{ ref('input_race_controls') }} as controls
    inner join {{ ref('launches') }} as launches using (region_id)
    where
        launches.is_current
        and controls.population > 0
        and abs(controls.date - launches.census_date) < 366
    qualify
        rank() over (
            partition by controls.area_id
            order by abs(controls.date - launches.census_date), controls.date
        ) = 1
),

-- The controls give shares and the census gives sizes, so margins that differ cannot conflict.
race_shares as (
    select
        block_id,
        race,
        population / sum(population) over (partition by block_id) as share
    from controls
),

blocks as (
    select distinct * exclude (race, population) from controls
),

age_totals as (
    select
        region_id,
        area_id,
        sex,
        age,
        unnest([area_id, region_id]) as control_area_id,
        sum(population) as age_total
    from census
    group by region_id, area_id, sex, age
),

controlled_ages as (
    select
        age_totals.* exclude (control_area_id),
        blocks.block_id,
        row_number() over () as age_id
    from age_totals
    inner join blocks using (control_area_id)
    where
        age_totals.age between blocks.age_start and blocks.age_end
        and age_totals.sex = coalesce(blocks.control_sex, age_totals.sex)
    qualify
        row_number() over (
            partition by age_totals.area_id, age_totals.sex, age_totals.age
            order by
                control_area_id = age_totals.region_id,
                blocks.age_end - blocks.age_start,
                blocks.block_id
        ) = 1
),

counted as (
    select
        controlled_ages.*,
        race_shares.race,
        race_shares.share,
        coalesce(census.population, 0) as population
    from controlled_ages
    inner join race_shares using (block_id)
    left join census using (area_id, sex, age, race)
),

fitting (block_id, age_id, race, age_total, race_total, population, step, gap) as (
    select
        block_id,
        age_id,
        race,
        age_total,
        share * sum(age_total) over (partition by block_id, race) as race_total,
        -- Races that the controls lack, such as "other", are shared out. The last term lets an
        -- empty cell take people.
        population + share * (
            greatest(age_total - sum(population) over (partition by age_id), 0)
            + least(0.1, age_total / 10)
        ) as population,
        0 as step,
        'infinity'::double as gap
    from counted
    union all
    (
        with

        to_races as (
            select
                * exclude (population),
                population * race_total
                / sum(population) over (partition by block_id, race) as population
            from fitting
            where gap > 0.01 and step < 500
        ),

        to_ages as (
            select
                * exclude (population),
                sum(population) over (partition by age_id) as age_sum,
                population * age_total / age_sum as fitted
            from to_races
        )

        select
            block_id,
            age_id,
            race,
            age_total,
            race_total,
            fitted as population,
            step + 1 as step,
            -- What this step moved, which bounds every race's distance from its control.
            sum(abs(fitted * (1 - age_sum / age_total))) over (partition by block_id) as gap
        from to_ages
    )
),

fitted as (
    select
        controlled_ages.region_id,
        controlled_ages.area_id,
        controlled_ages.sex,
        controlled_ages.age,
        fitting.race,
        fitting.population,
        fitting.gap
    from fitting
    inner join controlled_ages using (age_id)
    where fitting.gap <= 0.01 or fitting.step = 500
    union all
    select
        census.region_id,
        census.area_id,
        census.sex,
        census.age,
        census.race,
        census.population,
        null as gap
    from census
    anti join controlled_ages using (area_id, sex, age)
),

region_races as (
    select
        region_id,
        race,
        sum(population) / sum(sum(population)) over (partition by region_id) as share
    from fitted
    where race is not null
    group by region_id, race
)

-- People without a race, in a region that has races, take the region's.
select
    fitted.region_id,
    fitted.area_id,
    fitted.sex,
    fitted.age,
    coalesce(fitted.race, region_races.race, 'all') as race,
    sum(fitted.population * coalesce(region_races.share, 1)) as population,
    max(fitted.gap) as gap,
    bool_or(region_races.race is not null) as has_region_race
from fitted
left join region_races on fitted.region_id = region_races.region_id and fitted.race is null
group by all
