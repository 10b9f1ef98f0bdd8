-- The launch's rates moved along the chosen percentile of the windows' trends, before any target.
-- They are central rates of the people at risk, per year ending 30 June.
{{ config(tags=['temporary']) }}

with

years as (
    select
        areas.*,
        scenarios.scenario,
        scenarios.measure,
        unnest(generate_series(areas.first_year, areas.horizon_year))::integer as year
    from {{ ref('rates__areas') }} as areas
    inner join {{ ref('rates__own_trends') }} as scenarios
        on areas.launch_id = 'current' or scenarios.scenario = 'baseline'
    where not areas.is_region
),

percentiles as (
    select
        * exclude (measure),
        if(paths.measure = 'mortality_percentile', 'deaths', 'births') as measure
    from {{ ref('assumptions__paths') }} as paths
    where paths.measure in ('mortality_percentile', 'fertility_percentile')
),

choices as (
    select
        years.*,
        calibration.factor,
        least(years.year, years.launch_year) as base_year,
        coalesce(percentiles.given + 50 * percentiles.own_weight, 50) as percentile
    from years
    inner join {{ ref('rates__calibration') }} as calibration
        using (method, launch_id, area_id, measure)
    left join percentiles using (method, launch_id, scenario, area_id, measure, year)
),

chosen as (
    select distinct
        method,
        launch_id,
        pattern_id,
        measure,
        percentile
    from choices
),

positions as (
    select
        *,  -- noqa: RF02
        1 + (len(trends.slopes) - 1) * chosen.percentile / 100 as place,
        trends.slopes[floor(place)::integer] as below,
        trends.slopes[ceil(place)::integer] as above
    from (select * rename (area_id as pattern_id) from {{ ref('rates__trends') }}) as trends
    inner join chosen using (method, launch_id, pattern_id, measure)
),

slopes as (
    select
        * exclude (region_id, age, assumed, slopes, origin, place, below, above),
        {{ list_by_age('below + (above - below) * (place - floor(place))') }} as slopes
    from positions
    group by all
),

bases as (
    select * rename (year as base_year) from {{ ref('rates__schedules') }}
),

moved as (
    select
        choices.*,
        sex,
        {{ faded('(choices.year - base_year)', 'half_life') }} as if_falling,
        {{ faded('(choices.year - base_year)', 'rising_half_life') }} as if_rising,
        {{ each_age(
            'factor * schedules.rates[age] * exp(slopes[age] * if(slopes[age] > 0, if_rising, if_falling))'
        ) }} as rates
    from choices
    inner join bases as schedules
        using (method, launch_id, pattern_id, measure, base_year)
    inner join slopes using (method, launch_id, pattern_id, measure, sex, percentile)
)

select
    method,
    launch_id,
    scenario,
    region_id,
    area_id,
    year,
    measure,
    sex,
    rates
from moved
