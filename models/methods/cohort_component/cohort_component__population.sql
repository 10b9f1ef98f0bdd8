-- Localities and regions at each census, split into the students and the people who age in place.
-- MISER takes out either the bulge of a college area or the residents of its college housing.
with

localities as (
    select
        launch_id,
        region_id,
        area_id,
        'locality' as level,
        decades_back,
        date,
        sex,
        age_start,
        ages.population,
        ages.counted is null as is_filled,
        case signs.treatment
            when 'smooth' then greatest(ages.population - signs.on_line, 0)
            when 'group_quarters' then least(signs.housed, ages.population)
            else 0
        end as students
    from {{ ref('base__ages') }} as ages
    semi join {{ launches_of('cohort_component') }} using (launch_id, region_id)
    left join {{ ref('base__students') }} as signs
        using (launch_id, region_id, area_id, decades_back, date, sex, age_start)
    where decades_back = 0 or (decades_back > 0 and not is_filled)
),

sums as (
    select
        * exclude (area_id, level, population, is_filled, students),
        region_id as area_id,
        sum(population) filter (where not is_filled) as counted,
        sum(students) as students
    from localities
    group by all
),

-- A region's events are those of all its people, with or without ages.
areas as (
    select * from localities
    union all by name
    select
        sums.* exclude (counted),  -- noqa: RF02
        'region' as level,
        false as is_filled,
        {{ rake(
            'counted', 'greatest(history.population, sum(counted) over census)',
            'launch_id, region_id, date'
        ) }} as population
    from sums
    left join {{ ref('launch_history') }} as history using (launch_id, region_id, area_id, date)
    window census as (partition by launch_id, region_id, date)
)

select
    *,
    greatest(population - students, 0) as non_students
from areas
