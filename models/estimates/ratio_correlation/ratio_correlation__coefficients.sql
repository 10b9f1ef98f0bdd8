-- The coefficients of every fit, and of every equation, which stands in for the last period's fit.
with

terms as (
    select * from {{ ref('ratio_correlation__terms') }}
),

fitted as (
    select
        region_id,
        model,
        period,
        unnest(coefficients, recursive := true)  -- noqa: AL03
    from {{ ref('ratio_correlation__fits') }}
)

select
    fitted.*,
    terms.years,
    false as is_equation
from fitted
left join terms using (region_id, model, indicator)
union all by name
select
    * exclude (source, years),
    'last' as period,
    if(indicator = 'intercept', null, years) as years,
    true as is_equation
from terms
where source = 'equation'
