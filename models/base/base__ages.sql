-- Each launch's localities by sex and age, at its censuses and its latest estimate of ages. A
-- locality without ages takes its region's. `origin` is the same cohort a decade before.
with

dates as (
    select
        launch_id,
        region_id,
        dates.date,
        dates.decade_before,
        launches.is_mid_decade and dates.date > launches.census_date as is_before_revision,
        -- Without ages at its census, a launch counts back from the latest that it has.
        if(launches.has_census_ages, launches.census_date, launches.ages_date) as anchor,
        max(dates.decade_before) filter (where dates.date = anchor) over launch as previous
    from {{ ref('launch_age_dates') }} as dates
    inner join {{ ref('launch_data') }} as launches using (launch_id, region_id)
    where dates.is_census or dates.date = launches.ages_date
    window launch as (partition by launch_id, region_id)
),

decades as (
    select
        * exclude (anchor, previous),
        list_position([
            anchor,
            previous,
            max(decade_before) filter (where date = previous)
                over (partition by launch_id, region_id)
        ], date) - 1 as decades_back
    from dates
),

cells as (
    select
        decades.*,
        localities.area_id,
        localities.census_population,
        sexes.sex,
        age_groups.age_start
    from decades
    inner join {{ ref('launch_census_counts') }} as localities using (launch_id, region_id)
    cross join (values ('female'), ('male')) as sexes (sex)
    cross join {{ ref('age_groups') }} as age_groups
),

counts as (
    select
        cells.*,
        coalesce(if(cells.is_before_revision, unrevised.population, null), given.population)
            as counted,
        earlier.population as earlier
    from cells
    left join {{ ref('input_age_groups') }} as given using (area_id, date, sex, age_start)
    left join {{ ref('input_unrevised_estimates') }} as unrevised
        using (area_id, date, sex, age_start)
    left join {{ ref('input_age_groups') }} as earlier
        on
            (cells.area_id, cells.decade_before, cells.sex, cells.age_start)
            = (earlier.area_id, earlier.date, earlier.sex, earlier.age_start)
)

select
    * exclude (decade_before, is_before_revision, census_population, earlier),
    {{ origin_cohort('earlier', 'launch_id, area_id, date') }} as origin,
    coalesce(
        sum(counted) over (partition by launch_id, region_id, date, sex, age_start)
        / nullif(sum(counted) over (partition by launch_id, region_id, date), 0),
        1 / 36
    ) as region_share,
    coalesce(counted, region_share * census_population) as population
from counts
