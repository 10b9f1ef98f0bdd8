-- Mid-year populations by single age, for the years with events by age. Each age's share of the
-- total is interpolated between the dates that have ages, and held beyond them.
with

years as (
    select distinct
        launch_id,
        region_id,
        cutoff,
        unnest(generate_series(first_year, last_year))::integer as year
    from {{ ref('rates__events') }}
),

age_groups as (
    select
        ages.* exclude (basis, race, population),  -- noqa: RF02
        sum(ages.population) as population
    from {{ ref('input_ages') }} as ages
    semi join years using (region_id)
    where ages.level != 'place'
    group by all
),

single_ages as (
    {{ split_ages('age_groups', ['region_id', 'area_id', 'level', 'date']) }}
),

-- A region without ages of its own takes the sum, on the dates that cover most of its people.
summed_dates as (
    select
        region_id,
        date
    from age_groups
    group by region_id, date
    qualify
        bool_and(level = 'locality')
        and sum(population) >= 0.5 * max(sum(population)) over (partition by region_id)
),

counts as (
    select * from single_ages
    union all by name
    select single_ages.* replace (region_id as area_id) from single_ages
    semi join summed_dates using (region_id, date)
),

launch_cutoffs as (
    select distinct
        launch_id,
        region_id,
        cutoff
    from years
),

dates as (
    select
        launches.launch_id,
        region_id,
        counts.area_id,
        counts.date,
        {{ decimal_year('date') }} as time,
        sum(counts.population) as population,
        row_number() over (partition by launches.launch_id, counts.area_id order by counts.date)
            as value
    from counts
    inner join launch_cutoffs as launches
        using (region_id)
    where counts.date <= launches.cutoff
    group by launches.launch_id, region_id, counts.area_id, counts.date
    having sum(counts.population) > 0
),

wanted as (
    select
        launch_id,
        region_id,
        dates.area_id,
        years.year,
        years.year + 0.5 as time,
        greatest(min(dates.time) - years.year - 0.5, years.year + 0.5 - max(dates.time), 0)
            as years_held
    from dates
    inner join years using (launch_id, region_id)
    group by launch_id, region_id, dates.area_id, years.year
),

totals as (
    select
        launches.launch_id,
        totals.area_id,
        {{ decimal_year('date') }} as time,
        totals.population as value
    from {{ ref('input_totals') }} as totals
    inner join {{ ref('launches') }} as launches using (region_id)
    where totals.date <= launches.cutoff
),

sized as (
    {{ interpolate_series('wanted', 'totals', ['launch_id', 'area_id'], 'total') }}
),

-- Where each year lies among the dates: 1.25 is a quarter of the way from the first to the second.
placed as (
    {{ interpolate_series('sized', 'dates', ['launch_id', 'area_id'], 'place') }}
)

select
    launch_id,
    area_id,
    placed.year,
    counts.sex,
    counts.age,
    placed.years_held,
    sum(placed.total * (1 - abs(placed.place - dates.value)) * counts.population / dates.population)
        as population
from placed
inner join dates using (launch_id, area_id)
inner join counts using (area_id, date)
where abs(placed.place - dates.value) < 1
group by all
