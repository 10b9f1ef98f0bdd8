-- Each region's current launch, and a backtest from every earlier census that has one before it.
with

settings as (
    select * from {{ ref('settings') }}
),

censuses as (
    select
        region_id,
        date as census_date,
        lag(date) over in_order as previous_census_date,
        lag(date, 2) over in_order as oldest_census_date,
        lead(date) over in_order as next_census_date
    from {{ ref('input_censuses') }}
    window in_order as (partition by region_id order by date)
),

launches as (
    select
        'current' as launch_id,
        regions.region_id,
        coalesce(settings.as_of, date '9999-12-31') as cutoff,
        censuses.* exclude (region_id)  -- noqa: RF02
    from {{ ref('input_areas') }} as regions
    cross join settings
    left join censuses
        on regions.region_id = censuses.region_id and censuses.next_census_date is null
    where regions.level = 'region'
    union all by name
    select
        year(censuses.census_date)::varchar as launch_id,
        censuses.census_date as cutoff,
        censuses.*
    from censuses
    cross join settings
    where
        settings.backtests
        and censuses.previous_census_date is not null
        and year(censuses.next_census_date) > year(censuses.census_date)
)

select
    launch_id,
    region_id,
    launch_id = 'current' as is_current,
    cutoff,
    census_date,
    year(census_date)::integer as census_year,
    previous_census_date,
    oldest_census_date
from launches
