-- The rates of participation by five-year group, before a locality's own level. At each age, the
-- user's rows for the locality hold over those for its region, those over the rows for no area, and
-- those over the nation's latest at the launch. Rates run in lines between the years given.
with

launches as (
    select * from {{ launches_of('forecast') }}
    where is_current
),

-- Only a labor force or planned jobs need them.
localities as (
    select
        areas.area_id,
        region_id,
        launches.first_year,
        launches.years
    from {{ ref('input_areas') }} as areas
    inner join launches using (region_id)
    where areas.level = 'locality' and (
        areas.area_id in (select counted.area_id from {{ ref('input_labor_force') }} as counted)
        or region_id in (
            select plans.region_id from {{ ref('input_planned_changes') }} as plans
            where plans.kind = 'jobs'
        )
    )
),

given as (
    select
        localities.area_id,
        rates.* exclude (area_id),  -- noqa: RF02
        case rates.area_id
            when localities.area_id then 1 when localities.region_id then 2 else 3
        end
            as preference
    from localities
    inner join {{ ref('input_participation_rates') }} as rates
        on coalesce(rates.area_id, localities.area_id) in (localities.area_id, localities.region_id)
    union all by name
    select
        localities.area_id,
        rates.*,
        4 as preference
    from localities
    cross join {{ ref('national_participation') }} as rates
    qualify rates.year = coalesce(
        max(rates.year) filter (where rates.year <= localities.first_year)
            over (partition by localities.area_id),
        min(rates.year) over (partition by localities.area_id)
    )
),

by_age as (
    select
        given.area_id,
        given.sex,
        ages.age,
        given.year as time,
        given.rate as value
    from given
    inner join range(16, 90) as ages (age)
        on ages.age between given.age_start and coalesce(given.age_end, 89)
    qualify
        given.preference
        = min(given.preference) over (partition by given.area_id, given.sex, ages.age)
),

times as (
    select distinct
        area_id,
        time
    from by_age
),

-- Most ages have one rate for all years, so only the years that are given are worked out here.
knots as (
    select
        area_id,
        ages.sex,
        ages.age,
        times.time
    from (select distinct
        area_id,
        sex,
        age
    from by_age) as ages
    inner join times using (area_id)
),

filled as (
    {{ interpolate_series('knots', 'by_age', ['area_id', 'sex', 'age'], 'rate') }}
),

groups as (
    select
        area_id,
        sex,
        age // 5 * 5 as age_start,
        time,
        sum(rate) / 5 as value
    from filled
    group by all
),

cells as (
    select distinct
        area_id,
        sex,
        age_start
    from groups
),

years as (
    select
        area_id,
        cells.sex,
        cells.age_start,
        steps.year,
        steps.year as time
    from localities
    inner join cells using (area_id)
    cross join unnest(localities.years) as steps (year)
)

select
    area_id,
    sex,
    age_start::integer as age_start,
    year,
    rate
from ({{ interpolate_series('years', 'groups', ['area_id', 'sex', 'age_start'], 'rate') }})
