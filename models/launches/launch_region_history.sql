-- Each region's total at each date, on today's localities. Where it has no row of its own, its
-- census count moves with the localities that have both dates, if they hold half of its people.
with

totals as (
    select * from {{ ref('launch_totals') }}
),

counts as (
    select * from {{ ref('launch_census_counts') }}
),

given as (
    select * from totals
    where level = 'region' and origin = 'input'
),

census_sums as (
    select
        launch_id,
        region_id,
        census_date as date,
        sum(census_population) as locality_sum
    from counts
    group by all
),

census_totals as (
    select
        census_sums.*,
        coalesce(given.population, census_sums.locality_sum) as population
    from census_sums
    left join given using (launch_id, region_id, date)
),

constant_sets as (
    select
        totals.launch_id,
        totals.region_id,
        totals.date,
        sum(totals.population) as population,
        sum(counts.census_population) as census_population
    from totals
    inner join counts using (launch_id, area_id)
    where totals.date != counts.census_date
    group by all
),

candidates as (
    select
        *,
        1 as preference
    from given
    union all by name
    select
        * exclude (locality_sum),
        2 as preference
    from census_totals
    union all by name
    select
        constant_sets.launch_id,
        constant_sets.region_id,
        constant_sets.date,
        constant_sets.population
        * coalesce(census_totals.population / nullif(constant_sets.census_population, 0), 1)
            as population,
        3 as preference
    from constant_sets
    inner join census_totals using (launch_id, region_id)
    where 2 * constant_sets.census_population >= census_totals.locality_sum
)

select
    launch_id,
    region_id,
    date,
    population
from candidates
qualify row_number() over (partition by launch_id, region_id, date order by preference) = 1
