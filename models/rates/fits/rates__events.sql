-- Deaths and births by age, in the years and ages that the models use.
with

events as (
    select
        'deaths' as measure,
        region_id,
        area_id,
        level,
        first_year,
        last_year,
        sex,
        age_start,
        age_end,
        deaths_min as events_min,
        deaths_max as events_max,
        exposure,
        observed_on,
        list_has_any(
            generate_series(first_year, last_year),
            (select settings.excluded_years from {{ ref('settings') }} as settings)
        ) as is_excluded
    from {{ ref('input_deaths') }}
    where age_start is not null
    union all
    -- The few births outside ages 15 to 49 come back when the rates are scaled to the totals.
    select
        'births' as measure,
        region_id,
        area_id,
        level,
        first_year,
        last_year,
        'female' as sex,
        greatest(age_start, 15) as age_start,
        least(age_end, 49) as age_end,
        births_min as events_min,
        births_max as events_max,
        if(age_start >= 15 and age_end <= 49, exposure, null) as exposure,
        observed_on,
        false as is_excluded
    from {{ ref('input_births') }}
    where age_start <= 49 and coalesce(age_end, 49) >= 15
),

-- The microsimulation publishes the current launch's fits, even where it cannot run.
launches as (
    select * from {{ ref('launches') }}
    where
        (is_current and {{ method_is_listed("'microsimulation'") }}) or (launch_id, region_id) in (
            select (yearly.launch_id, yearly.region_id) from {{ launches_of('forecast') }} as yearly
        )
)

select
    launches.launch_id,
    launches.cutoff,
    events.* exclude (level, is_excluded, observed_on),  -- noqa: RF02
    if(level = 'region', 'region', 'localities') as fitted_to
from events
inner join launches using (region_id)
where events.level != 'place' and events.observed_on <= launches.cutoff
-- Excluded years stay only where there are no others.
qualify
    not events.is_excluded
    or bool_and(events.is_excluded)
        over (partition by launches.launch_id, region_id, events.measure)
