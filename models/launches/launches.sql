-- Each region's current launch, and a backtest from every earlier census that has one before it.
select
    if(censuses.next_census_date is null, 'current', censuses.census_year::varchar) as launch_id,
    censuses.region_id,
    censuses.next_census_date is null as is_current,
    if(is_current, coalesce(settings.as_of, date '9999-12-31'), censuses.census_date) as cutoff,
    censuses.census_date,
    censuses.census_year,
    censuses.previous_census_date,
    censuses.oldest_census_date
from {{ ref('census_series') }} as censuses
cross join {{ ref('settings') }} as settings
where is_current or (
    settings.backtests
    and censuses.previous_census_date is not null
    and year(censuses.next_census_date) > censuses.census_year
)
