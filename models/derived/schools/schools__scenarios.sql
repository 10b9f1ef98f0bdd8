-- Each district's grades in each scenario. A grade moves with its area's children of that age, as
-- against the baseline. A place has no single ages, so its children move as its locality's do, and
-- by more or less as its own total does.
{{ config(tags=['by_scenario']) }}

with

grades as (
    select
        grades.area_id,
        district,
        grades.year,
        grades.grade,
        grades.students,
        if(areas.level = 'place', areas.parent_id, grades.area_id) as aged_id
    from {{ ref('schools__grades') }} as grades
    inner join {{ ref('schools__launches') }} as launches using (area_id, district, launch_year)
    inner join {{ ref('input_areas') }} as areas using (area_id)
    semi join {{ launches_of('forecast') }} as forecast on areas.region_id = forecast.region_id
    where launches.is_current
),

wanted as (
    select distinct
        aged_id,
        grade
    from grades
),

-- A child of 5 is in kindergarten, which is grade 0.
children as (
    select
        cells.scenario,
        wanted.aged_id,
        wanted.grade,
        cells.year,
        sum(cells.population[wanted.grade + 6]) as children,
        sum(list_sum(cells.population)) as people
    from {{ ref('forecast__cells') }} as cells
    inner join wanted
        on wanted.aged_id in (cells.area_id, cells.region_id)
    where cells.launch_id = 'current' and cells.year <= (select max(grades.year) from grades)
    group by all
),

changes as (
    select
        varied.scenario,
        aged_id,
        grade,
        year,
        coalesce(varied.children / nullif(baseline.children, 0) - 1, 0) as in_children,
        coalesce(varied.people / nullif(baseline.people, 0) - 1, 0) as in_people
    from children as varied
    inner join children as baseline using (aged_id, grade, year)
    where baseline.scenario = 'baseline'
),

places as (
    select
        varied.scenario,
        area_id,
        year,
        sum(varied.population) / nullif(sum(baseline.population), 0) - 1 as in_place
    from {{ ref('places__totals') }} as varied
    inner join {{ ref('places__totals') }} as baseline using (locality_id, area_id, year)
    semi join grades using (area_id)
    where baseline.scenario = 'baseline'
    group by all
),

each_scenario as (
    select
        grades.*,
        scenarios.scenario
    from grades
    cross join {{ ref('scenarios') }} as scenarios
),

-- Past the forecast's horizon, its last year's difference holds.
moved as (
    select
        scenario,
        area_id,
        given.district,
        given.year,
        grade,
        if(abs(changes.in_people) < 1e-9, 1, {{ clamp('in_children / in_people', 0, 2) }})
            as children_per_person,
        given.students * greatest(
            1 + coalesce(changes.in_children, 0)
            + coalesce((places.in_place - changes.in_people) * children_per_person, 0),
            0
        ) as students
    from each_scenario as given
    asof left join changes using (scenario, aged_id, grade, year)
    asof left join places using (scenario, area_id, year)
)

select
    scenario,
    area_id,
    district,
    year,
    if(moved.grade = 0, 'K', coalesce(moved.grade::varchar, 'total')) as grade,
    coalesce(moved.grade, 13) as position,
    sum(students) as students
from moved
group by scenario, area_id, district, year, rollup(moved.grade)
