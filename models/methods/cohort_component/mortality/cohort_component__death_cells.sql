-- Deaths by sex and life table group, beside those that the model schedule expects. A count for a
-- wider group, or for all ages, is split in proportion to the expected deaths.
with

schedule as (
    {{ model_mortality() }}
),

single_ages as (
    select
        sex,
        age,
        mx,
        least(age // 5 * 5, 85) as census_age,
        if(age between 1 and 4, 1, least(age // 5 * 5, 85)) as age_start,
        person_years / sum(person_years) over (partition by sex, least(age // 5, 17)) as share
    from schedule
),

counts as (
    select
        * exclude (sex, age_start, age_end),
        {
            'sex': coalesce(sex, 'both'),
            'youngest': least(coalesce(age_start, 0), 110),
            'oldest': coalesce(age_end, 110)
        } as covers,
        last_year - first_year + 1 as years,
        -- Zero for the three years around a census, which so take its population as it is.
        round(avg(years_after_census) over (partition by launch_id, region_id, decades_back))
            as shift
    from {{ ref('cohort_component__deaths') }}
),

coverage as (
    select
        given.covers,
        single_ages.sex,
        single_ages.census_age,
        single_ages.age_start,
        sum(single_ages.share) as share,
        sum(single_ages.share * single_ages.mx) as deaths_per_head
    from (select distinct counts.covers from counts) as given
    inner join single_ages
        on
            struct_extract(given.covers, 'sex') in (single_ages.sex, 'both')
            and single_ages.age between struct_extract(given.covers, 'youngest')
            and struct_extract(given.covers, 'oldest')
    group by all
),

with_deaths as (
    select censuses.* from {{ ref('cohort_component__population') }} as censuses
    semi join counts using (launch_id, area_id)
),

censuses as (
    select
        launch_id,
        area_id,
        decades_back,
        sex,
        age_start as census_age,
        population,
        (population - lead(population) over by_census) / 10 as change_before,
        (lag(population) over by_census - population) / 10 as change_after
    from with_deaths
    window by_census as (partition by launch_id, area_id, sex, age_start order by decades_back)
),

groups as (
    select distinct
        launch_id,
        area_id,
        decades_back,
        covers,
        shift
    from counts
),

-- The population of other years lies on the line between two censuses, or continues it.
cells as (
    select
        groups.*,
        coverage.* exclude (covers),
        greatest(
            censuses.population + groups.shift * if(
                groups.shift < 0,
                coalesce(censuses.change_before, censuses.change_after, 0),
                coalesce(censuses.change_after, censuses.change_before, 0)
            ),
            censuses.population / 2
        ) as population
    from groups
    inner join coverage using (covers)
    inner join censuses using (launch_id, area_id, decades_back, sex, census_age)
),

group_totals as (
    select
        launch_id,
        area_id,
        decades_back,
        covers,
        sum(population * share) as population,
        sum(population * deaths_per_head) as yearly_deaths
    from cells
    group by all
),

expectations as (
    select
        counts.*,
        group_totals.yearly_deaths,
        group_totals.yearly_deaths
        * coalesce(nullif(counts.exposure, 0) / group_totals.population, counts.years) as expected
    from counts
    inner join group_totals using (launch_id, area_id, decades_back, covers)
    where group_totals.population > 0
),

pooled as (
    select
        launch_id,
        region_id,
        area_id,
        level,
        decades_back,
        covers,
        is_for_region,
        sum(count / yearly_deaths) as observed,
        sum(expected / yearly_deaths) as expected
    from ({{ with_suppressed_counts(
        'expectations', 'deaths_min', 'deaths_max', 'launch_id, region_id, decades_back', 1
    ) }})
    group by launch_id, region_id, area_id, level, decades_back, covers, is_for_region
)

select
    pooled.* exclude (covers, observed, expected),  -- noqa: RF02
    cells.sex,
    cells.age_start,
    sum(pooled.observed * cells.population * cells.deaths_per_head) as deaths,
    sum(pooled.expected * cells.population * cells.deaths_per_head) as expected_deaths
from pooled
inner join cells using (launch_id, area_id, decades_back, covers)
group by all
