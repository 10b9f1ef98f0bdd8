-- Each locality's latest ages, and how each cell follows from its origin ten years on. A ratio
-- shrinks toward a wider area's as if that area lent it a few people, so small cells borrow most.
with

ages as (
    select
        ages.*,
        ages.date = launches.ages_date as is_latest,
        ages.date = launches.ratios_date as has_ratios,
        if(
            ages.age_start < 10,
            -- Children of one sex per woman, near replacement.
            0.16,
            exp(
                {{ standard_hazard('sex', 'if(age_start = 85, 82.5, age_start - 7.5)') }}
                - {{ standard_hazard('sex', 'if(age_start = 85, 92.5, age_start + 2.5)') }}
            )
        ) as standard_ratio
    from {{ ref('base__ages') }} as ages
    inner join {{ launches_of('ensemble') }} as launches using (launch_id, region_id)
    where is_latest or has_ratios
),

cells as (
    select
        launch_id,
        region_id,
        area_id,
        ages.sex,
        ages.age_start,
        ages.standard_ratio,
        coalesce(sum(ages.counted) over (partition by launch_id, area_id) > 0, false)
            as has_own_ages,
        if(has_own_ages, ages.counted, ages.region_share * greatest(bases.base_population, 1))
            as population
    from ages
    inner join {{ ref('launch_bases') }} as bases using (launch_id, region_id, area_id)
    where ages.is_latest
),

-- Children are measured against the women of the same day, and so at the latest ages.
observed as (
    select
        launch_id,
        region_id,
        area_id,
        sex,
        age_start,
        standard_ratio,
        counted as outcome,
        coalesce(ages.origin, {{ parents('counted', 'launch_id, area_id, date') }}) as origin
    from ages
    qualify if(age_start < 10, is_latest, has_ratios and ages.origin is not null) and counted >= 0
),

region_ratios as (
    select
        launch_id,
        region_id,
        sex,
        age_start,
        standard_ratio * (sum(outcome) + 10) / (sum(origin) * standard_ratio + 10) as region_ratio
    from observed
    group by launch_id, region_id, sex, age_start, standard_ratio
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
        observed.origin,
        levels.relative_growth is not null as has_own_ratios,
        coalesce(region_ratios.region_ratio, cells.standard_ratio)
        * if(cells.age_start >= 10, coalesce(levels.relative_growth, 1), 1) as expected_ratio,
        coalesce((observed.outcome + 100) / (observed.origin * expected_ratio + 100), 1)
            as surprise,
        -- A quarter of even a large cohort's departure from its region does not recur. At 15 to 34
        -- all of it does: otherwise some of a college town's students would never leave.
        expected_ratio
        * if(cells.age_start = 10 or cells.age_start >= 35, 0.75 * surprise + 0.25, surprise)
            as change_ratio
    from cells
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
