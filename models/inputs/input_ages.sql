-- Age detail in the grouping that it came in, scaled to its total.
with

cells as (
    select
        ages.* exclude (basis),  -- noqa: RF02
        totals.basis,
        totals.population as total,
        sum(ages.population) over (partition by ages.area_id, ages.date) as detail
    from {{ ref('input_ages_as_given') }} as ages
    inner join {{ ref('input_totals') }} as totals using (area_id, date)
)

select
    region_id,
    area_id,
    level,
    date,
    basis,
    sex,
    age_start,
    age_end,
    race,
    if(detail = 0, 0, population * (total / detail)) as population
from cells
-- Nothing but zeros says nothing about the ages of an area that has people.
where detail > 0 or total = 0
