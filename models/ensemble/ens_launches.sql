-- The launches that have two censuses, with their base, their years and the dates of their ages.
with

launches as (
    select * from {{ ref('launches') }}
    where previous_census_date is not null
),

bases as (
    select
        launch_id,
        region_id,
        max(base_date) as base_date,
        count_if(level = 'locality') as localities
    from {{ ref('launch_bases') }}
    group by all
),

later_censuses as (
    select
        launches.launch_id,
        launches.region_id,
        list(distinct year(censuses.date)) as census_years
    from launches
    inner join {{ ref('input_censuses') }} as censuses
        on launches.region_id = censuses.region_id and launches.cutoff < censuses.date
    group by all
),

age_dates as (
    select
        region_id,
        date,
        bool_and(basis = 'census') as is_census,
        count(distinct area_id) as localities,
        bool_and(coalesce(age_end - age_start < 5, age_start >= 85, false)) as is_detailed
    from {{ ref('input_ages') }}
    where level = 'locality'
    group by all
),

usable_age_dates as (
    select
        launches.launch_id,
        age_dates.*
    from launches
    inner join bases using (launch_id, region_id)
    inner join age_dates
        on launches.region_id = age_dates.region_id and launches.cutoff >= age_dates.date
    where 2 * age_dates.localities >= bases.localities
    -- An estimate displaces a census only if it is as complete, and in five-year groups or finer.
    qualify
        age_dates.is_census
        or coalesce(
            if(age_dates.is_detailed, age_dates.localities, 0)
            >= max(age_dates.localities) filter (where age_dates.is_census)
                over (partition by launches.launch_id, launches.region_id),
            true
        )
),

latest_ages as (
    select
        latest.launch_id,
        latest.region_id,
        max(latest.date) as ages_date,
        max(earlier.date) as ratios_from,
        arg_max(latest.date, earlier.date) as ratios_to
    from usable_age_dates as latest
    left join usable_age_dates as earlier
        on
            latest.launch_id = earlier.launch_id
            and latest.region_id = earlier.region_id
            and latest.is_census
            and earlier.is_census
            and abs(date_diff('month', earlier.date, latest.date) - 120) <= 12
    group by all
)

select
    launches.launch_id,
    launches.region_id,
    launches.is_current,
    launches.census_date,
    launches.census_year,
    launches.previous_census_date,
    bases.base_date,
    year(bases.base_date)::integer as base_year,
    if(
        launches.is_current,
        range(base_year, coalesce(settings.horizon_year, base_year + 30) + 1),
        -- A backtest needs only the years that a census can score.
        list_intersect(later_censuses.census_years, range(base_year + 1, base_year + 31))
    ) as years,
    latest_ages.ages_date,
    latest_ages.ratios_from,
    latest_ages.ratios_to
from launches
cross join {{ ref('settings') }} as settings
inner join bases using (launch_id, region_id)
left join later_censuses using (launch_id, region_id)
left join latest_ages using (launch_id, region_id)
where len(years) > 0
