-- What a user should know about the fits and the forecast, one line per area and cause.
with

fits as (
    select
        *,
        measure || if(fitted_to = 'region', ' of the region', ' by locality') as series
    from {{ ref('vr_fits') }}
),

troubled_fits as (
    select
        'warning' as severity,
        region_id as area_id,
        format(
            'The model of {} for {} {}. {}.', series, string_agg(year, ', ' order by year),
            case status
                when 'simplified' then 'did not converge'
                when 'failed' then 'did not converge, even with levels alone'
                else 'has no published count above zero'
            end,
            if(
                status = 'simplified',
                'It was fitted without slopes, covariates and neighbors',
                'The nearest fit or a model schedule stands in'
            )
        ) as message
    from fits
    where status in ('simplified', 'failed', 'no events')
    group by region_id, series, status
),

zero_variances as (
    select
        'info' as severity,
        region_id as area_id,
        format(
            'In the model of {}, {} is zero for {}. Those effects take the common value.',
            fits.series, terms.term, string_agg(year, ', ' order by year)
        ) as message
    from {{ ref('vr_terms') }} as terms
    inner join fits using (region_id, measure, fitted_to, year)
    where starts_with(terms.term, 'sd_') and terms.estimate = 0
    group by region_id, fits.series, terms.term
),

modeled_localities as (
    select
        region_id,
        area_id,
        measure,
        count(exposure) > 0 as has_cells,
        coalesce(max(observed), 0) > 0 as has_events
    from {{ ref('vr_fitted_rates') }}
    where fitted_to = 'localities'
    group by all
),

without_events as (
    select
        'info' as severity,
        area_id,
        format(
            'No {} by age {}. The rates lean on the neighbors'' and the region''s.', measure,
            if(has_cells, 'are published above zero', 'are given with a population at risk')
        ) as message
    from modeled_localities
    where not has_events
),

borders as (
    select
        localities.region_id,
        localities.area_id,
        count(neighbors.area_id) as neighbors
    from modeled_localities as localities
    left join {{ ref('input_adjacency') }} as adjacency using (area_id)
    left join modeled_localities as neighbors
        on adjacency.neighbor_id = neighbors.area_id and localities.region_id = neighbors.region_id
    group by all
),

islands as (
    select distinct
        'info' as severity,
        if(max(neighbors) over region = 0, region_id, area_id) as area_id,
        'No neighbors within the region in adjacency. The spatial term of the rate models is zero.'
            as message
    from borders
    window region as (partition by region_id)
    qualify neighbors = 0
),

bounded_levels as (
    select
        'warning' as severity,
        area_id,
        format(
            'Recent {} are {:.2f} times what the rates expect; the forecast takes {:.1f} times.',
            measure, unbounded_risk, relative_risk
        ) as message
    from {{ ref('vr_calibration') }}
    where relative_risk != unbounded_risk
),

asked_covariates as (
    select distinct
        fits.region_id,
        unnest(settings.rate_covariates) as indicator
    from fits
    cross join {{ ref('settings') }} as settings
    where fits.fitted_to = 'localities'
),

unused_covariates as (
    select
        'warning' as severity,
        asked.region_id as area_id,
        format(
            'The covariate {} is in no rate model: indicators lacks it, or it does not vary '
            || 'apart from the other terms.', asked.indicator
        ) as message
    from asked_covariates as asked
    anti join {{ ref('vr_terms') }} as terms
        on asked.region_id = terms.region_id and terms.term = 'covariate:' || asked.indicator
),

unmet_targets as (
    select
        'warning' as severity,
        area_id,
        format(
            'Scenario {}: the {} target of {:.2f} for {} cannot be met. The rates stop at {:.2f}.',
            scenario, measure, arg_max(target, year), max(year), arg_max(reached, year)
        ) as message
    from {{ ref('vr_targets') }}
    where abs(reached - target) > 0.01
    group by scenario, area_id, measure
),

idle_percentiles as (
    select distinct
        'warning' as severity,
        assumptions.region_id as area_id,
        format(
            'Scenario {}: {} has no effect, since there are not two trends to choose between.',
            assumptions.scenario, assumptions.measure
        ) as message
    from {{ ref('vr_assumptions') }} as assumptions
    semi join {{ ref('vr_trends') }} as trends
        on
            assumptions.area_id = trends.area_id
            and assumptions.measure
            = if(trends.measure = 'deaths', 'mortality_percentile', 'fertility_percentile')
            and trends.age = 30
            and len(trends.slopes) = 1
),

summaries as (
    select
        scenario,
        region_id,
        area_id,
        year,
        'life expectancy' as subject,
        avg(ex) as value,
        65 as lowest,
        95 as highest
    from {{ ref('vr_life_tables') }}
    where age_start = 0
    group by all
    union all
    select
        scenario,
        region_id,
        area_id,
        year,
        'total fertility rate' as subject,
        tfr as value,
        1 as lowest,
        3 as highest
    from {{ ref('vr_fertility_rates') }}
    where age_start = 15
),

forecast_summaries as (
    select
        summaries.*,
        round(greatest(summaries.lowest - summaries.value, summaries.value - summaries.highest), 2)
            as excess
    from summaries
    inner join {{ ref('vr_areas') }} as areas using (area_id)
    where summaries.year >= areas.launch_year
),

implausible as (
    select
        'warning' as severity,
        area_id,
        format(
            'The microsimulation''s {} is outside {} to {}: {:.2f} in {}, scenario {}.',
            subject, lowest, highest, value, year, scenario
        ) as message
    from forecast_summaries
    where excess > 0
    qualify row_number() over (
        partition by area_id, subject
        order by scenario = 'baseline' desc, excess desc, year asc, scenario asc
    ) = 1
)

select * from troubled_fits
union all
select * from zero_variances
union all
select * from without_events
union all
select * from islands
union all
select * from bounded_levels
union all
select * from unused_covariates
union all
select * from unmet_targets
union all
select * from idle_percentiles
union all
select * from implausible
