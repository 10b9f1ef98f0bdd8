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
    fitted.region_id,
    fitted.model,
    fitted.period,
    fitted.indicator,
    fitted.coefficient,
    fitted.standard_error,
    fitted.t_value,
    fitted.p_value,
    terms.years,
    false as is_equation
from fitted
left join terms
    on
        fitted.region_id = terms.region_id
        and fitted.model = terms.model
        and fitted.indicator = terms.indicator
union all
select
    region_id,
    model,
    'last' as period,
    indicator,
    coefficient,
    null as standard_error,
    null as t_value,
    null as p_value,
    if(indicator = 'intercept', null, years) as years,
    true as is_equation
from terms
where source = 'equation'
