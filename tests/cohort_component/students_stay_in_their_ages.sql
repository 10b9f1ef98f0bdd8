-- In every year, a cell holds its launch students on top of the people who aged into it.
with

launch_cells as (
    select * from {{ ref('cohort_component__population') }}
    where decades_back = 0
),

cells as (
    select
        ages.* exclude (population),  -- noqa: RF02
        if(ages.age_start in (15, 20), launch_cells.population - launch_cells.non_students, 0)
            as expected,
        ages.population - steps.population as actual
    from {{ ref('cohort_component__ages') }} as ages
    left join {{ ref('cohort_component__steps') }} as steps
        using (launch_id, scenario, area_id, year, sex, age_start)
    left join launch_cells using (launch_id, area_id, sex, age_start)
)

select
    *,
    actual - expected as gap
from cells
where not coalesce(abs(actual - expected) < 0.001, false)
