-- Each age group's single ages, and its races, add up to it, unrounded and in whole persons.
{{ config(enabled=method_enabled('forecast')) }}

with

parts as (
    select
        'single ages' as parts,
        * exclude (population, persons),
        list_sum(population) as population,
        list_sum(persons) as persons,
        least(list_min(population), list_min(persons)) as lowest,
        len(persons) = if(age_start = 85, 16, 5) as is_whole
    from {{ ref('rounded_single_ages') }}
    union all by name
    select
        'races' as parts,
        * exclude (race, population, persons),
        sum(population) as population,
        sum(persons) as persons,
        min(least(population, persons)) as lowest,
        count(population + persons) = count(*) as is_whole
    from {{ ref('rounded_races') }}
    group by all
),

groups as (
    select
        *,
        unnest(['single ages', 'races']) as parts
    from {{ ref('rounded_ages') }}
    where method = 'forecast' and area_id != region_id
),

checks as (
    select
        parts,
        scenario,
        area_id,
        year,
        sex,
        age_start,
        groups.persons as expected,
        sums.persons as actual,
        sums.population - groups.population as gap,
        sums.is_whole and sums.lowest >= 0 as is_valid
    from groups
    full join parts as sums using (parts, scenario, area_id, year, sex, age_start)
)

select * from checks
where not coalesce(actual = expected and abs(gap) <= 0.01 and is_valid, false)
