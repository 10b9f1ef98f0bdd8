-- The launches that have two censuses, and the last year that each projects.
with

launches as (
    select
        *,
        max(census_year) over (partition by region_id) as last_census_year
    from {{ ref('launches') }}
)

select
    launches.*,
    least(
        launches.census_year + 35,
        -- A backtest need not run past the last census that can score it.
        if(launches.is_current, settings.horizon_year, launches.last_census_year)
    ) as last_year
from launches
cross join {{ ref('settings') }} as settings
where launches.previous_census_date is not null
