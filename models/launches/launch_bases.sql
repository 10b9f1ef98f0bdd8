-- What each region and locality starts from: the last census, and the latest estimate that lies at
-- least a year after it (else the census again).
with

region_history as (
    select
        *,
        region_id as area_id
    from {{ ref('launch_region_history') }}
),

censuses as (
    select
        launch_id,
        region_id,
        area_id,
        'locality' as level,
        census_date,
        census_population
    from {{ ref('launch_census_counts') }}
    union all
    select
        launches.launch_id,
        launches.region_id,
        region_history.area_id,
        'region' as level,
        launches.census_date,
        region_history.population as census_population
    from {{ ref('launches') }} as launches
    inner join region_history using (launch_id, region_id)
    where region_history.date = launches.census_date
),

history as (
    select * from {{ ref('launch_totals') }}
    where level = 'locality'
    union all by name
    select * from region_history
)

select
    censuses.*,
    coalesce(max(history.date), censuses.census_date) as base_date,
    coalesce(arg_max(history.population, history.date), censuses.census_population)
        as base_population
from censuses
left join history
    on
        censuses.launch_id = history.launch_id
        and censuses.area_id = history.area_id
        and censuses.census_date + interval 1 year <= history.date
group by
    censuses.launch_id,
    censuses.region_id,
    censuses.area_id,
    censuses.level,
    censuses.census_date,
    censuses.census_population
