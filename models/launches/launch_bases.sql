-- What each region and locality starts from: the last census, and the latest estimate that lies at
-- least a year after it (else the census again).
with

history as (
    select * from {{ ref('launch_history') }}
),

censuses as (
    select
        * exclude (origin),
        'locality' as level
    from {{ ref('launch_census_counts') }}
    union all by name
    select history.* rename (date as census_date, population as census_population)  -- noqa: RF02
    from history
    inner join {{ ref('launches') }} as launches using (launch_id, region_id)
    where history.level = 'region' and history.date = launches.census_date
),

estimates as (
    select
        launch_id,
        area_id,
        max(history.date) as date,
        arg_max(history.population, history.date) as population
    from censuses
    inner join history using (launch_id, area_id)
    where history.date >= censuses.census_date + interval 1 year
    group by all
)

select
    censuses.*,
    coalesce(estimates.date, censuses.census_date) as base_date,
    coalesce(estimates.population, censuses.census_population) as base_population
from censuses
left join estimates using (launch_id, area_id)
