-- One row per window: what went in, how the fit ended, and whether it has a vote on the trend.
with

fits as (
    select
        launch_id,
        region_id,
        measure,
        fitted_to,
        year,
        term as status,
        estimate as dispersion
    from {{ ref('rates__terms') }}
    where kind = 'fit'
),

spans as (
    select
        fits.*,
        min(panel.first_year) as first_year,
        max(panel.last_year) as last_year,
        count(*) as cells,
        count(*) filter (where panel.events_min < panel.events_max) as suppressed_cells,
        bool_and(fits.status = 'converged')
        -- Infant deaths or teen births alone say nothing of the trend at other ages.
        and max(coalesce(panel.age_end, 100)) - min(panel.age_start)
        >= max(if(fits.measure = 'deaths', 30, 15))
        -- An age structure held for years misses the aging, and the rates drift to make up for it.
        and quantile_disc(panel.years_held, 0.95) <= 2.5 as has_sound_trend
    from fits
    inner join {{ ref('rates__panel') }} as panel using (launch_id, region_id, measure, fitted_to)
    where panel.year between fits.year - 5 and fits.year + 1
    group by all
),

-- Over the cells whose counts are published.
events as (
    select
        launch_id,
        region_id,
        measure,
        fitted_to,
        year,
        sum(observed) as observed,
        sum(fitted) as fitted
    from {{ ref('rates__fitted_rates') }}
    where observed is not null
    group by all
)

select
    spans.*,
    -- One vote a year: the localities' window, else the region's.
    spans.has_sound_trend and spans.fitted_to = min(spans.fitted_to) over (
        partition by launch_id, region_id, measure, year, spans.has_sound_trend
    ) as in_forecast,
    events.observed,
    events.fitted,
    100 * (events.fitted / nullif(events.observed, 0) - 1) as percent_error
from spans
left join events using (launch_id, region_id, measure, fitted_to, year)
