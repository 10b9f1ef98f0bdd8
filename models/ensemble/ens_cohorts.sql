-- Each locality's latest ages, and how each cell follows from its origin ten years on. A ratio
-- shrinks toward a wider area's as if that area lent it a few people, so small cells borrow most.
with

launches as (
    select * from {{ ref('ens_launches') }}
    where ages_date is not null
),

ages as (
    select * from {{ ref('input_age_groups') }}
    where level = 'locality'
),

origins as (
    {{ cohort_origins() }}
),

standard as (
    select distinct
        sex,
        age_start,
        if(age_start = 85, 82.5, age_start - 7.5) as origin_middle,
        if(
            age_start < 10,
            -- Children of one sex per woman, near replacement.
            0.16,
            exp(
                {{ standard_hazard('sex', 'origin_middle') }}
                - {{ standard_hazard('sex', 'origin_middle + 10') }}
            )
        ) as standard_ratio
    from origins
),

given as (
    select
        launches.launch_id,
        ages.region_id,
        ages.area_id,
        ages.sex,
        ages.age_start,
        ages.population
    from launches
    inner join ages on launches.region_id = ages.region_id and launches.ages_date = ages.date
    qualify sum(ages.population) over (partition by launches.launch_id, ages.area_id) > 0
),

region_shares as (
    select
        launch_id,
        region_id,
        sex,
        age_start,
        sum(population) / sum(sum(population)) over (partition by launch_id, region_id) as share
    from given
    group by launch_id, region_id, sex, age_start
),

cells as (
    select
        bases.launch_id,
        bases.region_id,
        bases.area_id,
        region_shares.sex,
        region_shares.age_start,
        given.population is not null as has_own_ages,
        coalesce(given.population, region_shares.share * greatest(bases.base_population, 1))
            as population
    from {{ ref('launch_bases') }} as bases
    inner join region_shares using (launch_id, region_id)
    left join given using (launch_id, area_id, sex, age_start)
    where bases.level = 'locality'
),

origin_sizes as (
    select
        launches.launch_id,
        ages.area_id,
        origins.sex,
        origins.age_start,
        if(origins.age_start < 10, launches.ages_date, launches.ratios_to) as outcome_date,
        sum(ages.population) as origin
    from launches
    cross join origins
    inner join ages
        on
            launches.region_id = ages.region_id
            and if(origins.age_start < 10, launches.ages_date, launches.ratios_from) = ages.date
            and origins.origin_sex = ages.sex
            and origins.origin_age = ages.age_start
    group by all
),

observed as (
    select
        origin_sizes.* exclude (outcome_date),  -- noqa: RF02
        ages.region_id,
        ages.population as outcome
    from origin_sizes
    inner join ages
        on
            origin_sizes.area_id = ages.area_id
            and origin_sizes.outcome_date = ages.date
            and origin_sizes.sex = ages.sex
            and origin_sizes.age_start = ages.age_start
),

region_ratios as (
    select
        observed.launch_id,
        observed.region_id,
        observed.sex,
        observed.age_start,
        standard.standard_ratio * (sum(observed.outcome) + 10)
        / (sum(observed.origin) * standard.standard_ratio + 10) as region_ratio
    from observed
    inner join standard using (sex, age_start)
    group by
        observed.launch_id, observed.region_id, observed.sex, observed.age_start,
        standard.standard_ratio
),

-- How much more all of a locality's cohorts grew than they would have at the region's ratios.
levels as (
    select
        observed.launch_id,
        observed.area_id,
        (sum(observed.outcome) + 10) / (sum(observed.origin * region_ratios.region_ratio) + 10)
            as relative_growth
    from observed
    inner join region_ratios using (launch_id, region_id, sex, age_start)
    where observed.age_start >= 10
    group by all
),

ratios as (
    select
        cells.*,
        standard.standard_ratio,
        observed.origin,
        levels.relative_growth is not null as has_own_ratios,
        coalesce(region_ratios.region_ratio, standard.standard_ratio)
        * if(cells.age_start >= 10, coalesce(levels.relative_growth, 1), 1) as expected_ratio,
        coalesce((observed.outcome + 100) / (observed.origin * expected_ratio + 100), 1)
            as surprise,
        -- A quarter of even a large cohort's departure from its region does not recur. At 15 to 34
        -- all of it does: otherwise some of a college town's students would never leave.
        expected_ratio
        * if(cells.age_start = 10 or cells.age_start >= 35, 0.75 * surprise + 0.25, surprise)
            as change_ratio
    from cells
    inner join standard using (sex, age_start)
    left join region_ratios using (launch_id, region_id, sex, age_start)
    left join levels using (launch_id, area_id)
    left join observed using (launch_id, region_id, area_id, sex, age_start)
)

select
    * exclude (origin, expected_ratio, surprise, change_ratio),
    -- A growing cohort gains the same number again: as a ratio, its growth would compound.
    if(age_start >= 10 and origin is not null, least(change_ratio, 1), change_ratio) as ratio,
    if(age_start >= 10, greatest(change_ratio - 1, 0) * coalesce(origin, 0), 0) as gain
from ratios
