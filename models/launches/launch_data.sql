-- What each launch has to start from: the dates of its latest total, its ages and its events.
with

launches as (
    select * from {{ ref('launches') }}
),

bases as (
    select
        launch_id,
        region_id,
        max(base_date) as base_date
    from {{ ref('launch_bases') }}
    group by all
),

age_dates as (
    select * from {{ ref('launch_age_dates') }}
),

-- An estimate displaces a census only if it is as complete, and in five-year groups or finer.
usable_ages as (
    select * from age_dates
    where share_of_localities >= 0.5
    qualify is_census or coalesce(
        if(is_detailed, share_of_localities, 0)
        >= max(share_of_localities) filter (where is_census)
            over (partition by launch_id, region_id),
        true
    )
),

latest_ages as (
    select
        later.launch_id,
        later.region_id,
        max(later.date) as ages_date,
        max(later.date) filter (where later.is_census) as counted_ages_date,
        max(later.date) filter (where earlier.date is not null) as ratios_date
    from usable_ages as later
    left join usable_ages as earlier
        on
            (later.launch_id, later.region_id, later.decade_before)
            = (earlier.launch_id, earlier.region_id, earlier.date)
    group by all
),

census_ages as (
    select
        launch_id,
        region_id,
        bool_or(age_dates.date = launches.census_date) as has_census_ages,
        max(age_dates.decade_before) filter (where age_dates.date = launches.census_date)
            as previous_ages_date,
        max(age_dates.paired_share_of_people) filter (where age_dates.date = launches.census_date)
            as paired_share_of_people
    from age_dates
    inner join launches using (launch_id, region_id)
    group by all
),

near_census as (
    select distinct
        launches.launch_id,
        region_id,
        true as has_ages_near_census
    from launches
    inner join {{ ref('input_ages') }} as ages using (region_id)
    where
        ages.level != 'place'
        and ages.population > 0
        and ages.date <= launches.cutoff
        and abs(ages.date - launches.census_date) < 366
),

events as (
    select * from {{ ref('input_components') }}
    union all by name
    select * replace (births_max as births) from {{ ref('input_births') }}
    union all by name
    select * replace (deaths_max as deaths) from {{ ref('input_deaths') }}
),

seen_events as (
    select
        launches.launch_id,
        region_id,
        count(events.births) > 0 as has_births,
        count(events.deaths) > 0 as has_deaths
    from launches
    inner join events using (region_id)
    where events.level != 'place' and events.observed_on <= launches.cutoff
    group by all
),

-- A year that only some localities have reported is not complete, but one locality that has
-- dropped out of the series must not hold the launch back to before the census.
component_years as (
    select
        launches.launch_id,
        region_id,
        components.year,
        count(*) as localities,
        make_date(components.year, 7, 1) >= launches.census_date
        and 2 * count(*) > max(count(*)) over (partition by launches.launch_id, region_id)
            as is_after_census
    from {{ ref('input_components') }} as components
    inner join {{ ref('launch_census_counts') }} using (region_id, area_id)
    inner join launches using (launch_id, region_id)
    where
        components.births + components.deaths + components.net_migration is not null
        and components.observed_on <= launches.cutoff
    group by launches.launch_id, region_id, components.year, launches.census_date
),

complete_years as (
    select
        launch_id,
        region_id,
        arg_max(year, (is_after_census, localities, year)) as components_year
    from component_years
    group by all
)

select * from launches  -- noqa: RF02
left join bases using (launch_id, region_id)
left join latest_ages using (launch_id, region_id)
left join census_ages using (launch_id, region_id)
left join near_census using (launch_id, region_id)
left join seen_events using (launch_id, region_id)
left join complete_years using (launch_id, region_id)
