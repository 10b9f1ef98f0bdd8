-- What a user should know about the models that were fitted to births and deaths.
{{ config(materialized='ephemeral') }}

with

-- The methods share the fits, so one of them reports on those.
regions as (
    select
        launch_id,
        region_id,
        max(method) as method
    from {{ ref('rates__areas') }}
    where launch_id = 'current'
    group by all
),

fits as (
    select
        *,  -- noqa: RF02
        fits.measure || if(fitted_to = 'region', ' of the region', ' by locality') as series
    from {{ ref('rates__fits') }} as fits
    inner join regions using (launch_id, region_id)
),

terms as (
    select * from {{ ref('rates__terms') }}  -- noqa: RF02
    inner join fits using (launch_id, region_id, measure, fitted_to, year)
),

modeled as (
    select
        regions.method,
        region_id,
        fitted_rates.area_id,
        fitted_rates.measure,
        count(fitted_rates.exposure) > 0 as has_cells,
        coalesce(max(fitted_rates.observed), 0) > 0 as has_events
    from {{ ref('rates__fitted_rates') }} as fitted_rates
    inner join regions using (launch_id, region_id)
    where fitted_rates.fitted_to = 'localities'
    group by all
),

borders as (
    select
        modeled.* exclude (measure, has_cells, has_events),  -- noqa: RF02
        count(neighbors.area_id) as neighbors
    from modeled
    left join {{ ref('input_adjacency') }} as adjacency using (area_id)
    left join modeled as neighbors
        on adjacency.neighbor_id = neighbors.area_id and modeled.region_id = neighbors.region_id
    group by all
),

covariates as (
    select
        fits.*,
        unnest(settings.rate_covariates) as indicator
    from fits
    cross join {{ ref('settings') }} as settings
    where fits.fitted_to = 'localities'
)

{{ finding('warning', "The model of {series} for {string_agg(year, ', ' order by year)} {case status
    when 'simplified' then 'did not converge. It was fitted without slopes, covariates and neighbors'
    when 'failed' then 'did not converge, even with levels alone'
    else 'has no published count above zero'
end}{if(status = 'simplified', '', '. The nearest fit or a model schedule stands in')}.",
    'region_id', 'method') }}
from fits
where status in ('simplified', 'failed', 'no events')
group by method, region_id, series, status
union all
{{ finding('info', "In the model of {series}, {term} is zero for
    {string_agg(year, ', ' order by year)}. Those effects take the common value.",
    'region_id', 'method') }}
from terms
where starts_with(term, 'sd_') and estimate = 0
group by method, region_id, series, term
union all
{{ finding('info', "No {measure} by age are
    {if(has_cells, 'published above zero', 'given with a population at risk')}. The rates lean on
    the neighbors' and the region's.", method='method') }}
from modeled
where not has_events
union all
{{ finding('info', "No neighbors within the region in adjacency. The spatial term of the rate
    models is zero.", 'if(max(neighbors) over (partition by region_id) = 0, region_id, area_id)',
    'method') }}
from borders
qualify neighbors = 0
union all
{{ finding('warning', "The covariate {indicator} is in no rate model: indicators lacks it, or it
    does not vary apart from the other terms.", 'region_id', 'method') }}
from covariates
where
    (region_id, 'covariate:' || indicator) not in (select (terms.region_id, terms.term) from terms)
