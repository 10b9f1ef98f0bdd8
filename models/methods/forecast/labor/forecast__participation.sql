-- Each locality's own rates of participation: the given ones, scaled so that its people at the
-- launch make up its last labor force, and never above 1. People in prisons, nursing homes and
-- barracks are not eligible. A locality without a labor force keeps the given rates.
with

rates as (
    select * from {{ ref('forecast__given_participation') }}
),

residences as (
    select
        area_id,
        cells.sex,
        least(cells.age // 5 * 5, 85) as age_start,
        sum(cells.group_quarters * cells.nursing_share) as nursing,
        sum(cells.students + cells.group_quarters * cells.dormitory_share)
        / nullif(sum(cells.students + cells.group_quarters) - nursing, 0) as student_share,
        nursing / nullif(sum(cells.household) + nursing, 0) as nursing_share
    from {{ ref('base__residences') }} as cells
    semi join rates using (area_id)
    where cells.launch_id = 'current'
    group by area_id, cells.date, cells.sex, age_start
    qualify cells.date = max(cells.date) over (partition by area_id)
),

single_ages as (
    select
        area_id,
        start.sex,
        start.year,
        start.total,
        unnest(range(101)) as age,
        unnest(start.people) as in_cohorts,
        unnest(start.students) + unnest(start.others) as set_aside
    from {{ ref('forecast__start') }} as start
    semi join rates using (area_id)
    where start.launch_id = 'current'
),

launch as (
    select
        area_id,
        sex,
        least(age // 5 * 5, 85) as age_start,
        year,
        total,
        sum(in_cohorts) as in_cohorts,
        sum(set_aside) as set_aside
    from single_ages
    group by all
),

-- A labor force of another year is carried to the launch with the population.
counts as (
    select
        area_id,
        year,
        labor_force,
        year + 0.5 as time
    from {{ ref('input_labor_force') }}
    where level = 'locality'
    qualify year = max(year) over (partition by area_id)
),

totals as (
    select
        area_id,
        {{ decimal_year('date') }} as time,
        population as value
    from {{ ref('launch_totals') }}
    where launch_id = 'current'
),

sized as (
    {{ interpolate_series('counts', 'totals', ['area_id'], 'population') }}
),

expected as (
    select
        area_id,
        sex,
        age_start,
        rates.rate,
        1 - coalesce(residences.nursing_share, 0) as cohort_share,
        launch.set_aside * least(coalesce(residences.student_share, 0), 1) as students,
        launch.in_cohorts * cohort_share + students as eligible,
        eligible * rates.rate as weight,
        0 as lowest,
        eligible as highest,
        sized.labor_force is not null as is_counted,
        coalesce(
            sized.labor_force * launch.total / nullif(sized.population, 0),
            sum(weight) over (partition by area_id)
        ) as total
    from launch
    inner join rates using (area_id, sex, age_start, year)
    left join residences using (area_id, sex, age_start)
    left join sized using (area_id)
),

levels as (
    select
        *,
        coalesce(sum(part) over locality / nullif(sum(weight) over locality, 0), 1) as usual,
        if(weight > 0.001, part / weight, usual) as level
    from ({{ share_within_bounds('expected', 'area_id') }})
    window locality as (partition by area_id)
)

select
    area_id,
    sex,
    age_start,
    rates.year,
    levels.is_counted,
    levels.overflow,
    levels.cohort_share,
    levels.students,
    least(rates.rate * levels.level, 1) as rate
from rates
inner join levels using (area_id, sex, age_start)
