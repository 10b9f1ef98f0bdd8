-- The cohorts' mix of races in each year. A cohort carries its mix as it ages, and drifts as those
-- did who last passed through its ages: a race that lost share loses a part of what it has, and one
-- that gained adds a part of what it had at the launch, so that nothing compounds. A newborn's mix
-- is that of the mothers, corrected by how young children differed from them at the start.
with recursive

fertility as (
    select
        age // 5 * 5 as age_start,
        sum(share) as fertility
    from ({{ model_fertility() }})
    group by all
),

-- All of a group's women weigh the same, whatever their race.
groups as (
    select
        cells.*,
        sum(cells.people) over (partition by cells.area_id, cells.sex, age_start) as all_races,
        if(cells.sex = 'female', coalesce(fertility.fertility, 0), 0) * (all_races + 0.001) / 5
            as births
    from {{ ref('race__start') }} as cells
    left join fertility using (age_start)
),

-- A group's drift arose over the years in which it reached its ages, so it applies five years
-- earlier.
lists as (
    select
        own.region_id,
        own.area_id,
        own.year as start_year,
        own.sex,
        own.race,
        {{ list_by_age('own.cohort_share') }} as launch_mix,
        {{ list_by_age('own.births') }} as births,
        {{ list_by_age('constants.race_drift_persistence * older.drift') }} as drifts
    from groups as own
    inner join range(101) as ages (age) on own.age_start = least(ages.age // 5 * 5, 85)
    inner join groups as older
        on
            (own.area_id, own.sex, own.race, least(own.age_start + 5, 85))
            = (older.area_id, older.sex, older.race, older.age_start)
    cross join {{ ref('constants') }} as constants
    group by all
),

starts as materialized (
    select
        lists.*,
        launches.horizon_year,
        -- The mothers of children under 5 are two years older than they were at the birth.
        (avg({{ at_age('lists.launch_mix', 0) }}) over by_race + 0.001) / (
            sum(
                list_sum({{ each_age('lists.launch_mix[age + 2] * lists.births[age]') }})
            ) over by_race
            / sum(list_sum(lists.births)) over by_race + 0.001
        ) as children_over_mothers,
        -- A few children of a race that few mothers are of must not multiply in each generation.
        {{ clamp('children_over_mothers', '1 / newborn_race_limit', 'newborn_race_limit') }}
            as correction
    from lists
    inner join {{ launches_of('forecast') }} as launches using (region_id)
    cross join {{ ref('constants') }}
    where launches.is_current
    window by_race as (partition by lists.area_id, lists.race)
),

years as (
    select
        area_id,
        sex,
        race,
        start_year as year,
        launch_mix as mix
    from starts
    union all
    (
        with

        mothers as (
            select
                starts.*,
                years.year,
                years.mix,
                starts.correction
                * sum(list_dot_product(years.mix, starts.births)) over (partition by area_id, race)
                    as newborn
            from years
            inner join starts using (area_id, sex, race)
            where years.year < starts.horizon_year
        ),

        drifted as materialized (
            select
                area_id,
                sex,
                race,
                year,
                {{ each_age('if(age = 0, newborn,
                    mix[age - 1] + drifts[age] * if(drifts[age] > 0, launch_mix[age], mix[age - 1])
                )') }} as weights
            from mothers
        ),

        all_races as (
            select
                area_id,
                sex,
                {{ sum_by_age('weights') }} as summed
            from drifted
            group by all
        )

        select
            area_id,
            sex,
            drifted.race,
            drifted.year + 1 as year,
            {{ each_age('weights[age] / nullif(summed[age], 0)') }} as mix
        from drifted
        inner join all_races using (area_id, sex)
    )
),

grouped as (
    select
        area_id,
        year,
        sex,
        race,
        unnest(range(0, 90, 5))::integer as age_start,
        unnest({{ age_group_sums('mix') }}) as weight
    -- Most of those aged 85 and over are under 95.
    from (select * replace ({{ ages_between('mix', 0, 94) }} as mix) from years) as ages
),

start as (
    select * exclude (year) from groups
),

cohorts as materialized (
    select
        *,  -- noqa: RF02
        {{ rake('grouped.weight', 1, 'area_id, grouped.year, sex, age_start') }} as share
    from grouped
    inner join start using (area_id, sex, age_start, race)
),

-- Students and prisoners come from the whole region, so their mix changes as its cohorts' does.
regions as (
    select
        region_id,
        year,
        sex,
        age_start,
        race,
        (sum(all_races * share) + 1) / (sum(all_races * cohort_share) + 1) as change
    from cohorts
    group by all
)

select
    cohorts.area_id,
    year,
    sex,
    race,
    age_start,
    cohorts.share,
    {{ rake('cohorts.set_aside_share * regions.change', 1, 'area_id, year, sex, age_start') }}
        as set_aside_share
from cohorts
inner join regions using (region_id, year, sex, age_start, race)
