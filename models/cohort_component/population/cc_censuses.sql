-- Localities and regions by sex and age at each census that a launch uses.
with

launches as (
    select * from {{ ref('cc_launches') }}
    where missing_input is null
),

ages as (
    select * from {{ ref('input_age_groups') }}
    where level = 'locality'
),

dates as (
    select
        launch_id,
        region_id,
        unnest([0, 1, 2]) as decades_back,
        unnest([census_date, previous_date, oldest_date]) as date
    from launches
),

counted as (
    select
        dates.*,
        ages.area_id,
        ages.sex,
        ages.age_start,
        ages.population
    from dates
    inner join ages using (region_id, date)
),

region_sums as (
    select
        launch_id,
        region_id,
        decades_back,
        date,
        sex,
        age_start,
        sum(population) as population
    from counted
    group by all
),

uncounted as (
    select
        bases.launch_id,
        bases.region_id,
        bases.area_id,
        bases.census_population,
        launches.census_date,
        launches.cutoff
    from {{ ref('launch_bases') }} as bases
    inner join launches using (launch_id, region_id)
    anti join ages on bases.area_id = ages.area_id and launches.census_date = ages.date
    where bases.level = 'locality'
),

nearest_ages as (
    select
        uncounted.launch_id,
        uncounted.area_id,
        ages.sex,
        ages.age_start,
        arg_min(ages.population, (abs(ages.date - uncounted.census_date), ages.date)) as population
    from uncounted
    inner join ages on uncounted.area_id = ages.area_id and uncounted.cutoff >= ages.date
    group by all
),

-- A locality without ages at the launch takes its own from the nearest date, else its region's.
filled as (
    select
        region_sums.* exclude (population),
        uncounted.area_id,
        {{ rake(
            'coalesce(nearest_ages.population, region_sums.population)',
            'uncounted.census_population',
            'uncounted.launch_id, uncounted.area_id'
        ) }} as population
    from uncounted
    inner join region_sums using (launch_id, region_id)
    left join nearest_ages using (launch_id, area_id, sex, age_start)
    where region_sums.decades_back = 0
),

-- A region's events are those of all its people, with or without ages.
regions as (
    select
        region_sums.* exclude (population),
        region_sums.region_id as area_id,
        {{ rake(
            'region_sums.population',
            'greatest(history.population, sum(region_sums.population) over census)',
            'region_sums.launch_id, region_sums.region_id, region_sums.date'
        ) }} as population
    from region_sums
    left join {{ ref('launch_region_history') }} as history using (launch_id, region_id, date)
    window census as (partition by region_sums.launch_id, region_sums.region_id, region_sums.date)
)

select
    *,
    'locality' as level,
    false as is_filled
from counted
union all by name
select
    *,
    'locality' as level,
    true as is_filled
from filled
union all by name
select
    *,
    'region' as level,
    false as is_filled
from regions
