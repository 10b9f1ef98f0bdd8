-- Each age group's single ages, and any races, add up to it, unrounded and in whole persons.
{{ config(tags=['by_scenario', 'by_area']) }}

with

groups as not materialized (
    select * from {{ ref('rounded_locality_ages') }}
    where method = 'forecast'
),

single_ages as (
    select
        * exclude (population, persons),
        {{ age_group_sums('population') }} as group_populations,
        {{ age_group_sums('persons') }} as group_persons,
        list_count(population) = 101 and list_count(persons) = 101
        and least(list_min(population), list_min(persons)) >= 0
        and count(*) over (partition by scenario, area_id, year, sex) = 1 as is_valid
    from {{ ref('locality_single_ages') }}
),

races as (
    select
        * exclude (races, population, persons),
        sum(list_sum(population)) as population,
        sum(list_sum(persons)) as persons,
        bool_and(
            list_count(population) = len(races) and list_count(persons) = len(races)
            and least(list_min(population), list_min(persons)) >= 0
        ) as is_valid
    from {{ ref('rounded_races') }}
    group by all
),

with_races as (
    select groups.* from groups
    semi join {{ ref('race__start') }} using (area_id)
),

checks as (
    select
        'single ages' as parts,
        scenario,
        area_id,
        year,
        sex,
        groups.age_start,
        groups.persons as expected,
        sums.group_persons[groups.age_start // 5 + 1] as actual,
        sums.group_populations[groups.age_start // 5 + 1] - groups.population as gap,
        sums.is_valid
    from groups
    full join single_ages as sums using (scenario, area_id, year, sex)
    union all
    select
        'races' as parts,
        scenario,
        area_id,
        year,
        sex,
        age_start,
        groups.persons as expected,
        sums.persons as actual,
        sums.population - groups.population as gap,
        sums.is_valid
    from with_races as groups
    full join races as sums using (scenario, area_id, year, sex, age_start)
)

select * from checks
where not coalesce(actual = expected and abs(gap) <= 0.01 and is_valid, false)
