-- Each region's current launch, and a backtest from every earlier census that has one before it.
-- Where most localities have an estimate midway to the next census, another starts from that.
with

censuses as (
    select
        censuses.*,
        censuses.next_census_date is null as is_current,
        if(is_current, coalesce(settings.as_of, date '9999-12-31'), censuses.census_date) as cutoff
    from {{ ref('census_series') }} as censuses
    cross join {{ ref('settings') }} as settings
    where is_current or (
        settings.backtests
        and censuses.previous_census_date is not null
        and year(censuses.next_census_date) > censuses.census_year
    )
),

estimates as (
    select
        region_id,
        date
    from {{ ref('input_totals') }}
    where level = 'locality'
    group by region_id, date
    qualify 2 * count(*) >= max(count(*)) over (partition by region_id order by date)
),

launches as (
    select
        *,
        if(is_current, 'current', census_year::varchar) as launch_id
    from censuses
    union all by name
    select
        censuses.* replace (estimates.date as cutoff),
        year(estimates.date) || ' estimate' as launch_id
    from censuses
    inner join estimates using (region_id)
    where
        year(estimates.date) between censuses.census_year
        + 3 and year(censuses.next_census_date)
        - 3
    qualify row_number() over (
        partition by region_id, censuses.census_date
        order by
            abs(
                (censuses.next_census_date - estimates.date)
                - (estimates.date - censuses.census_date)
            ),
            estimates.date
    ) = 1
)

select
    launch_id,
    region_id,
    is_current,
    cutoff,
    census_date,
    census_year,
    previous_census_date,
    oldest_census_date,
    not is_current and cutoff > census_date as is_mid_decade
from launches
