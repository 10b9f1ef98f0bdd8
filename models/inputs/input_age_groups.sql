-- Age detail as a full grid of two sexes and eighteen groups.
with

ages as (
    select * from {{ ref('input_ages') }}
),

given as (
    select
        area_id,
        date,
        sex,
        age_start,
        age_end,
        sum(population) as population,
        bool_or(least(age_start, 85) // 5 != least(coalesce(age_end, 85), 85) // 5)
            over (partition by area_id, date) as has_wide_groups
    from ages
    group by area_id, date, sex, age_start, age_end
),

split as (
    {{ split_ages('(from given where has_wide_groups)', ['area_id', 'date']) }}
),

pieces as (
    select * from split
    union all by name
    select
        *,
        age_start as age
    from given
    where not has_wide_groups
),

regrouped as (
    select
        area_id,
        date,
        sex,
        least(age // 5 * 5, 85) as age_start,
        sum(population) as population
    from pieces
    group by all
),

grid as (
    select distinct
        region_id,
        area_id,
        level,
        date,
        basis
    from ages
)

select
    grid.*,
    sexes.sex,
    age_groups.age_start,
    coalesce(regrouped.population, 0) as population
from grid
cross join (values ('female'), ('male')) as sexes (sex)
cross join {{ ref('age_groups') }} as age_groups
left join regrouped using (area_id, date, sex, age_start)
