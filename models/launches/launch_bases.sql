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
)

select
    censuses.*,
    coalesce(max(history.date), max(censuses.census_date)) as base_date,
    coalesce(arg_max(history.population, history.date), max(censuses.census_population))
        as base_population
from censuses
left join history
    on
        (censuses.launch_id, censuses.area_id) = (history.launch_id, history.area_id)
        and censuses.census_date + interval 1 year <= history.date
group by all
