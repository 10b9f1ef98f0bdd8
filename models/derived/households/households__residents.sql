-- The forecast's people in households and in group quarters. Of those set aside, the students who
-- live off campus are in households. Nursing homes keep their share of each age.
{{ config(tags=['by_scenario', 'by_area']) }}

with

residences as (
    select
        area_id,
        least(cells.age // 5 * 5, 85) as age_start,
        sum(cells.group_quarters * cells.nursing_share) as nursing,
        sum(cells.students) / nullif(sum(cells.students + cells.group_quarters) - nursing, 0)
            as student_share,
        nursing / nullif(sum(cells.household) + nursing, 0) as nursing_share
    from {{ ref('base__residences') }} as cells
    semi join {{ ref('base__headship') }} using (area_id)
    where cells.launch_id = 'current'
    group by area_id, cells.date, age_start
    qualify cells.date = max(cells.date) over (partition by area_id)
),

ages as (
    select
        ages.scenario,
        area_id,
        ages.year,
        ages.age_start,
        ages.student_index,
        sum(ages.in_cohorts) as in_cohorts,
        sum(ages.population - ages.in_cohorts) as set_aside
    from {{ ref('forecast__ages') }} as ages
    semi join {{ ref('base__headship') }} using (area_id)
    where ages.launch_id = 'current'
    group by all
),

divided as (
    select
        ages.*,
        least(
            first(ages.set_aside)
                over (partition by ages.scenario, area_id, age_start order by ages.year)
            * coalesce(residences.student_share, 0) * ages.student_index,
            ages.set_aside
        ) as students,
        ages.in_cohorts * coalesce(residences.nursing_share, 0) as nursing
    from ages
    left join residences using (area_id, age_start)
)

select
    scenario,
    area_id,
    year,
    list(in_cohorts - nursing + students order by age_start) as in_households,
    sum(greatest(set_aside - students, 0)) as in_quarters,
    sum(nursing) as in_nursing
from divided
group by all
