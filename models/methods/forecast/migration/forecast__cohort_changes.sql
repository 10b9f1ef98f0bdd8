-- How each five-year cohort changed in a year, in logs, over the last two decades between censuses:
-- a locality's beyond what its region's led one to expect, and the region's beyond the nation's.
with

decades as (
    select
        launch_id,
        region_id,
        dates.date,
        dates.decade_before,
        row_number() over (partition by launch_id, region_id order by dates.date desc) as recency
    from {{ ref('launch_age_dates') }} as dates
    semi join {{ launches_of('forecast') }} using (launch_id, region_id)
    where dates.decade_before is not null
    qualify recency <= 2
),

-- Those set aside and the youth ratios are taken out of every census, in the launch's proportions.
ordinary_shares as (
    select
        launch_id,
        area_id,
        sex,
        least(age // 5 * 5, 85) as age_start,
        (sum(people / youth_ratio) + 1) / (sum(people + set_aside) + 1) as ordinary_share
    from {{ ref('forecast__youth') }}
    group by all
),

counts as (
    select
        shares.launch_id,
        counts.region_id,
        area_id,
        counts.date,
        sex,
        age_start,
        counts.population,
        counts.population * shares.ordinary_share as ordinary
    from {{ ref('input_age_groups') }} as counts
    inner join ordinary_shares as shares using (area_id, sex, age_start)
    where counts.basis = 'census'
),

origins as (
    select
        launch_id,
        area_id,
        date as decade_before,
        sex,
        least(counts.age_start + 10, 85) as age_start,
        sum(population) as origin_population,
        sum(ordinary) as origin
    from counts
    group by all
),

later_counts as materialized (
    select * from counts  -- noqa: RF02
    inner join decades using (launch_id, region_id, date)
),

cohorts as (
    select
        *,  -- noqa: RF02
        origins.origin * (sum(counts.ordinary) over region + 1)
        / (sum(origins.origin) over region + 1) as expected,
        (sum(counts.population) over region + 1)
        / (sum(origins.origin_population) over region + 1) as region_ratio
    from later_counts as counts
    inner join origins using (launch_id, area_id, decade_before, sex, age_start)
    window region as (partition by launch_id, region_id, date, sex, age_start)
),

nation as (
    select
        sex,
        age_start,
        ratio as national_ratio,
        make_date(census_year, 1, 1) as known_from
    from {{ ref('national_cohort_ratios') }}
),

changes as (
    select
        cohorts.*,
        (sum(cohorts.ordinary) over locality + 10) / (sum(cohorts.expected) over locality + 10)
            as growth,
        ln(
            growth * (cohorts.ordinary + constants.migration_prior_people)
            / (growth * cohorts.expected + constants.migration_prior_people)
        ) / 10 as local_change,
        coalesce(ln(cohorts.region_ratio / nation.national_ratio) / 10, 0) as region_change,
        if(cohorts.recency = 1, constants.latest_decade_weight, 1 - constants.latest_decade_weight)
            as weight
    from cohorts
    asof left join nation
        on
            cohorts.sex = nation.sex and cohorts.age_start = nation.age_start
            and cohorts.date >= nation.known_from
    cross join {{ ref('constants') }} as constants
    window locality as (partition by cohorts.launch_id, cohorts.area_id, cohorts.date)
),

-- A lone decade counts in full.
localities as (
    select
        launch_id,
        area_id,
        sex,
        age_start,
        weighted_avg(local_change, weight) as local_change
    from changes
    group by all
),

regions as (
    select
        launch_id,
        region_id,
        sex,
        age_start,
        weighted_avg(region_change, weight) as region_change
    from (
        select distinct on (launch_id, region_id, recency, sex, age_start) * from changes
    ) as by_decade
    group by all
)

select
    launch_id,
    region_id,
    start.area_id,
    sex,
    regions.age_start,
    localities.local_change,
    regions.region_change
from {{ ref('forecast__start') }} as start
inner join regions using (launch_id, region_id, sex)
left join localities using (launch_id, area_id, sex, age_start)
