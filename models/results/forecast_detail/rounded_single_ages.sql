-- The forecast's single ages in whole persons, which add up to each locality's rounded age groups.
with

age_groups as (
    select
        scenario,
        cells.region_id,
        area_id,
        year,
        sex,
        groups.age_start,
        groups.persons as total,
        cells.population[groups.age_start + 1:if(groups.age_start = 85, 101, groups.age_start + 5)]
            as population
    from {{ ref('forecast__cells') }} as cells
    inner join {{ ref('rounded_ages') }} as groups using (launch_id, scenario, area_id, year, sex)
    where groups.method = 'forecast'
)

select * exclude (total) from ({{ round_lists_to_totals('age_groups') }})
