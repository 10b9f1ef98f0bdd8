-- Each locality's latest known housing: its last count, or a later estimate in the indicator
-- `housing`. An indicator that is far from the count is taken to be something else, such as
-- permits.
with

counts as (
    select
        area_id,
        {{ decimal_year('date') }} as time,
        sum(housing_units) as housing_units
    from {{ ref('input_households') }}
    where level = 'locality' and housing_units > 0
    group by area_id, date
    qualify date = max(date) over (partition by area_id)
),

households as (
    select
        area_id,
        {{ decimal_year('date') }} as counted_time,
        sum(households) as counted_households
    from {{ ref('input_households') }}
    where level = 'locality'
    group by area_id, date
    qualify date = max(date) over (partition by area_id)
),

estimates as (
    select
        area_id,
        indicators.year + 0.5 as time,
        indicators.value as housing_units
    from {{ ref('input_indicators') }} as indicators
    inner join households using (area_id)
    inner join {{ launches_of('forecast') }} as launches using (region_id)
    left join counts using (area_id)
    where
        launches.is_current and indicators.indicator = 'housing'
        and indicators.year between floor(coalesce(counts.time + 1, households.counted_time))
        and launches.first_year
        and indicators.value
        / coalesce(counts.housing_units, households.counted_households) between 0.7 and 3
),

known as (
    select * from counts
    union all
    select * from estimates
)

select * from known  -- noqa: RF02
inner join households using (area_id)
qualify known.time = max(known.time) over (partition by area_id)
