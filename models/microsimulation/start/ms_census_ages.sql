-- The last two censuses by locality, sex, single age and race as given.
with

localities as (
    select
        region_id,
        bases.area_id,
        bases.census_population,
        launches.census_date,
        launches.previous_census_date
    from {{ ref('launch_bases') }} as bases
    inner join {{ ref('launches') }} as launches using (launch_id, region_id)
    inner join {{ ref('vr_launches') }} as simulated using (region_id)
    where launches.is_current and simulated.can_run and bases.level = 'locality'
),

censuses as (
    select distinct
        region_id,
        unnest([census_date, previous_census_date]) as census_date,
        unnest([true, false]) as is_last
    from localities
),

-- An estimate within a year stands in for a census that has no ages.
age_groups as (
    select
        censuses.*,
        ages.* exclude (region_id, basis)  -- noqa: RF02
    from censuses
    inner join {{ ref('input_ages') }} as ages using (region_id)
    where
        ages.level != 'place'
        and ages.age_start is not null
        and ages.population > 0
        and abs(ages.date - censuses.census_date) < 366
    qualify
        rank() over (
            partition by ages.area_id, censuses.is_last
            order by abs(ages.date - censuses.census_date), ages.date
        ) = 1
),

smooth as (
    {{ split_ages(
        'age_groups', ['region_id', 'area_id', 'level', 'census_date', 'is_last', 'race']
    ) }}
),

-- What ages 15 to 24 would hold without a college: a line from ages 10-14 to ages 25-29.
shoulders as (
    select
        *,
        sum(if(age between 10 and 14, population, 0)) over by_sex_and_race / 5 as children,
        sum(if(age between 25 and 29, population, 0)) over by_sex_and_race / 5 as adults,
        children + (adults - children) * least(greatest(age - 17, 0) / 10, 1) as ordinary,
        age between 15 and 24 as is_college_age
    from smooth
    window by_sex_and_race as (partition by area_id, is_last, sex, race)
),

bulges as (
    select
        *,
        sum(if(is_college_age, population, 0)) over by_census
        > 1.5 * sum(if(is_college_age, ordinary, 0)) over by_census
        -- Fewer could be chance.
        and sum(if(is_college_age, population - ordinary, 0)) over by_census > 200 as has_bulge,
        greatest(sum(if(is_college_age, population - ordinary, 0)) over by_sex_and_race, 0)
        * coalesce([0.13, 0.2, 0.21, 0.2, 0.14, 0.08, 0.04][greatest(age - 17, 0)], 0) as bulge
    from shoulders
    window
        by_census as (partition by area_id, is_last),
        by_sex_and_race as (partition by area_id, is_last, sex, race)
),

-- Students arrive at 18, and a smooth curve would spread them over the high-school ages.
shapes as (
    select
        *,
        sum(population) over by_group as group_population,
        if(
            has_bulge and age_start >= 10 and max(age) over by_group < 30,
            ordinary + bulge,
            population
        ) as shape
    from bulges
    window by_group as (partition by area_id, is_last, sex, race, age_start)
),

single_ages as (
    select
        * exclude (population),
        {{ rake('shape', 'group_population', 'area_id, is_last, sex, race, age_start') }}
            as population
    from shapes
),

given as (
    select
        region_id,
        area_id,
        level,
        census_date,
        is_last,
        sex,
        age,
        race,
        population,
        has_bulge,
        if(age between 18 and 24, greatest(population - ordinary, 0), 0) as bulge
    from single_ages
    where population > 0
),

region_ages as (
    select
        region_id,
        sex,
        age,
        race,
        sum(population) as population
    from given
    where is_last
    group by region_id, level, sex, age, race
    qualify rank() over (partition by region_id order by level = 'region' desc) = 1
),

without_ages as (
    select localities.*
    from localities
    anti join given on localities.area_id = given.area_id and given.is_last
),

cells as (
    select
        * exclude (level),
        true as has_own_ages
    from given
    where level = 'locality'
    union all by name
    select
        region_ages.*,
        without_ages.area_id,
        without_ages.census_date,
        true as is_last,
        false as has_bulge,
        0 as bulge,
        false as has_own_ages
    from without_ages
    inner join region_ages using (region_id)
)

select
    cells.* exclude (population, bulge),  -- noqa: RF02
    cells.bulge / cells.population as bulge_share,
    if(
        cells.is_last,
        {{ rake(
            'cells.population', 'localities.census_population', 'cells.area_id, cells.is_last'
        ) }},
        cells.population
    ) as population
from cells
inner join localities using (area_id)
where localities.census_population > 0
