-- Each cell's mix of races at the latest date: that of the cohorts, that of the people set aside,
-- and how the mix drifted among those who last passed through its ages.
with

counts as (
    select * from {{ ref('race__counts') }}
),

set_aside as (
    select
        residences.area_id,
        residences.sex,
        least(residences.age // 5 * 5, 85) as age_start,
        residences.race,
        sum(residences.students + residences.group_quarters * (1 - residences.nursing_share))
            as set_aside
    from {{ ref('base__residences') }} as residences
    semi join counts using (region_id)
    where residences.launch_id = 'current' and residences.role = 'census'
    group by all
),

grid as (
    select
        region_id,
        localities.area_id,
        races.* exclude (region_id),
        sexes.sex,
        groups.age_start
    from (
        select
            region_id,
            race,
            -- An integer like every other year, or DuckDB leaves it out of the first join on it.
            year(max(max(date)) over region)::integer as year,
            max(max(years_before)) over region as period
        from counts
        group by region_id, race
        window region as (partition by region_id)
    ) as races
    inner join {{ ref('launch_census_counts') }} as localities using (region_id)
    cross join (values ('female'), ('male')) as sexes (sex)
    cross join {{ ref('age_groups') }} as groups
    where localities.launch_id = 'current'
),

latest_counts as (
    select * from counts
    where years_before = 0
),

cells as (
    select
        grid.*,
        coalesce(latest.population, 0) as people,
        least(coalesce(set_aside.set_aside, 0), 0.95 * people) as aside,
        coalesce(earlier.population, 0) as origin
    from grid
    left join latest_counts as latest using (area_id, sex, age_start, race)
    left join set_aside using (area_id, sex, age_start, race)
    left join counts as earlier
        on
            (grid.area_id, grid.sex, grid.age_start - grid.period, grid.race)
            = (earlier.area_id, earlier.sex, earlier.age_start, earlier.race)
            and earlier.years_before > 0
),

-- A trace of the region's mix fills an empty cell.
mixes as (
    select
        *,
        {{ rake('trace', 0.001, 'area_id, sex, age_start') }} as seeded,
        {{ rake('origin', 'sum(people) over cell', 'area_id, sex, age_start') }}
        * (sum(origin) over cell > 0)::integer as expected
    from (
        select
            *,
            sum(people) over (partition by region_id, sex, age_start, race)
            + 0.000001 * sum(people) over (partition by region_id, race) as trace
        from cells
    ) as traced
    window cell as (partition by area_id, sex, age_start)
),

-- A ratio shrinks toward the region's as if that lent it some people.
ratios as (
    select
        *,  -- noqa: RF02
        (
            sum(mixes.people) filter (where mixes.expected > 0) over region
            + constants.race_prior_people
        )
        / (sum(mixes.expected) over region + constants.race_prior_people) as region_ratio,
        if(
            mixes.expected > 0,
            (mixes.people + constants.race_prior_people * region_ratio)
            / (mixes.expected + constants.race_prior_people),
            region_ratio
        ) as ratio
    from mixes
    cross join {{ ref('constants') }} as constants
    window region as (partition by region_id, sex, age_start, race)
)

select
    region_id,
    area_id,
    year,
    sex,
    age_start,
    race,
    people - aside as people,
    {{ rake('people - aside + seeded', 1, 'area_id, sex, age_start') }} as cohort_share,
    {{ rake('aside + 0.000001 * (people + seeded)', 1, 'area_id, sex, age_start') }}
        as set_aside_share,
    {{ clamp(
        'coalesce(ln(ratio) / nullif(period, 0), 0)', '-race_drift_limit', 'race_drift_limit'
    ) }}
        as drift
from ratios
