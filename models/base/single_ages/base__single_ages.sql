-- The counts that the yearly models start from, by sex, single age and race as given. A count's
-- role is `census`, the `previous` census, or a later `estimate`.
{{ config(tags=['temporary']) }}

with

launches as (
    select
        launch_id,
        region_id,
        cutoff,
        has_ages_near_census,
        if(has_ages_near_census, census_date, ages_date) as counted_on,
        -- The previous census shows who moves, which matters only where ages are carried forward.
        max(previous_census_date)
        filter (
            where has_ages_near_census and (starts_from = 'components' or ages_date < base_date)
        )
            as previous_date,
        max(ages_date) filter (where starts_from = 'estimate') as latest_date
    from {{ launches_of('microsimulation', 'forecast') }}
    group by all
),

dates as (
    select
        *,
        unnest(['census', 'previous', 'estimate']) as role,
        unnest([counted_on, previous_date, if(latest_date > counted_on, latest_date, null)]) as date
    from launches
),

colleges as (
    select distinct
        launch_id,
        area_id,
        treatment
    from {{ ref('base__students') }}
),

counts as (
    select
        dates.*,
        areas.area_id,
        areas.level,
        areas.census_population,
        colleges.treatment,
        row_number() over (order by launch_id, areas.area_id, dates.role) as count_id
    from dates
    inner join {{ ref('launch_bases') }} as areas using (launch_id, region_id)
    left join colleges using (launch_id, area_id)
    where dates.date is not null
),

-- An estimate within a year stands in for a census that has no ages.
nearest as (
    select
        counts.count_id,
        counts.treatment is not null as has_bulge,
        ages.sex,
        ages.age_start,
        ages.age_end,
        if(counts.launch_id = 'current' and counts.role != 'estimate', ages.race, null) as race,
        ages.population
    from counts
    inner join {{ ref('input_ages') }} as ages using (area_id)
    where ages.population > 0 and ages.date <= counts.cutoff and abs(ages.date - counts.date) < 366
    qualify
        rank() over (partition by counts.count_id order by abs(ages.date - counts.date), ages.date)
        = 1
),

age_groups as (
    select
        * exclude (population),
        sum(population) as population
    from nearest
    group by all
),

open_groups as (
    select
        count_id,
        min(age_start) as open_age
    from age_groups
    where age_end is null
    group by count_id
),

smooth as (
    {{ split_ages('age_groups', ['count_id', 'has_bulge', 'race']) }}
),

-- What ages 15 to 24 would hold without a college: a line from ages 10-14 to ages 25-29.
shoulders as (
    select
        *,
        sum(if(age between 10 and 14, population, 0)) over by_sex_and_race / 5 as children,
        sum(if(age between 25 and 29, population, 0)) over by_sex_and_race / 5 as adults,
        children + (adults - children) * least(greatest(age - 17, 0) / 10, 1) as ordinary
    from smooth
    where age < 30
    window by_sex_and_race as (partition by count_id, sex, race)
),

-- Students arrive at 18, and a smooth curve would spread them over the high-school ages.
shapes as (
    select
        *,
        greatest(sum(if(age between 15 and 24, population - ordinary, 0)) over by_sex_and_race, 0)
        * coalesce([0.13, 0.2, 0.21, 0.2, 0.14, 0.08, 0.04][greatest(age - 17, 0)], 0) as bulge,
        sum(population) over (partition by count_id, sex, race, age_start) as group_population,
        if(has_bulge and age_start >= 10, ordinary + bulge, population) as shape
    from shoulders
    window by_sex_and_race as (partition by count_id, sex, race)
),

single_ages as (
    select
        count_id,
        sex,
        age,
        race,
        {{ rake('shape', 'group_population', 'count_id, sex, race, age_start') }} as persons,
        if(age between 18 and 24, greatest(1 - ordinary / persons, 0), 0) as bulge_share
    from shapes
    union all by name
    select
        * exclude (has_bulge, age_start, population),
        population as persons
    from smooth
    where age >= 30
),

given as (
    select * from counts  -- noqa: RF02
    inner join single_ages using (count_id)
    where single_ages.persons > 0
),

region_ages as (
    select
        launch_id,
        region_id,
        role,
        sex,
        age,
        race,
        sum(persons) as persons
    from given
    where role != 'previous'
    group by launch_id, region_id, role, level, sex, age, race
    qualify rank() over (partition by launch_id, region_id, role order by level = 'locality') = 1
),

cells as (
    select
        *,
        true as has_own_ages
    from given
    union all by name
    select
        *,  -- noqa: RF02
        false as has_own_ages
    from counts
    inner join region_ages using (launch_id, region_id, role)
    anti join given using (count_id)
)

select
    count_id,
    cells.launch_id,
    cells.region_id,
    cells.area_id,
    cells.role,
    cells.date,
    cells.cutoff,
    cells.treatment,
    cells.has_own_ages,
    if(cells.has_own_ages, open_groups.open_age, 85) as open_age,
    cells.sex,
    cells.age,
    cells.race,
    coalesce(cells.bulge_share, 0) as bulge_share,
    if(
        (cells.role = 'census' and cells.has_ages_near_census) or not cells.has_own_ages,
        {{ rake('persons', 'census_population', 'count_id') }},
        cells.persons
    ) as population
from cells
left join open_groups using (count_id)
where
    cells.level = 'locality'
    and (cells.census_population > 0 or cells.role = 'estimate' and cells.has_own_ages)
