-- The chosen indicators, in standard deviations from the mean of a region's localities that year.
-- What all localities share over time so stays in the trend, which is what gets forecast.
with

scores as (
    select
        indicators.region_id,
        indicators.area_id,
        indicators.year,
        indicators.indicator,
        indicators.observed_on,
        (indicators.value - avg(indicators.value) over peers)
        / nullif(stddev_pop(indicators.value) over peers, 0) as score
    from {{ ref('input_indicators') }} as indicators
    cross join {{ ref('settings') }} as settings
    where
        indicators.level = 'locality'
        and indicators.value is not null
        and list_contains(settings.rate_covariates, indicators.indicator)
    window peers as (partition by indicators.region_id, indicators.indicator, indicators.year)
),

years as (
    select distinct
        launch_id,
        region_id,
        launches.cutoff,
        panel.year
    from {{ ref('rates__panel') }} as panel
    inner join {{ ref('launches') }} as launches using (launch_id, region_id)
    where panel.fitted_to = 'localities'
)

select
    years.launch_id,
    scores.region_id,
    scores.area_id,
    years.year,
    'covariate:' || scores.indicator as term,
    -- A year without a value takes the latest one before it, else the first.
    round(coalesce(
        arg_max(scores.score, scores.year) filter (where scores.year <= years.year),
        arg_min(scores.score, scores.year)
    ), 10) as value
from scores
inner join years using (region_id)
where scores.score is not null and scores.observed_on <= years.cutoff
group by all
