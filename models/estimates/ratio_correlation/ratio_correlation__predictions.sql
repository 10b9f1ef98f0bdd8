-- Every model's raked populations: at the last census to score it, and in each later year.
with

coefficients as (
    select * from {{ ref('ratio_correlation__coefficients') }}
),

intercepts as (
    select
        region_id,
        model,
        period,
        coefficient as intercept,
        is_equation
    from coefficients
    where indicator = 'intercept'
),

uses (test, fitted_on, applied_to) as (
    values
    ('in_sample', 'last', 'last'),
    ('next_census', 'earlier', 'last'),
    ('estimate', 'last', 'estimate')
),

from_coefficients as (
    select
        coefficients.region_id,
        coefficients.model,
        -- Nothing says which censuses an equation was fitted to.
        if(intercepts.is_equation and uses.test = 'in_sample', 'last_census', uses.test) as test,
        ratios.year,
        ratios.area_id,
        intercepts.intercept
        + sum(coefficients.coefficient * coalesce(ratios.double_ratio, 1)) as predicted_ratio
    from coefficients
    inner join intercepts using (region_id, model, period)
    inner join uses on coefficients.period = uses.fitted_on
    inner join {{ ref('ratio_correlation__ratios') }} as ratios
        on
            coefficients.region_id = ratios.region_id
            and coefficients.indicator = ratios.indicator
            and coefficients.years = ratios.years
            and uses.applied_to = ratios.period
    group by
        coefficients.region_id, coefficients.model, uses.test, ratios.year, ratios.area_id,
        intercepts.intercept, intercepts.is_equation
    having
        bool_and(ratios.is_known_at_base and ratios.is_known)
        -- Pooling alone would carry estimates two years past the end of the data.
        and (uses.test != 'estimate' or bool_or(ratios.is_fresh))
),

left_out as (
    select
        region_id,
        model,
        unnest(left_out_ids) as area_id,
        unnest(left_out_ratios) as predicted_ratio
    from {{ ref('ratio_correlation__fits') }}
    where period = 'last'
),

predicted as (
    select * from from_coefficients
    union all by name
    select
        fitted.region_id,
        fitted.model,
        'leave_one_out' as test,
        fitted.year,
        fitted.area_id,
        -- A locality that was not in the fit is already out of sample.
        coalesce(left_out.predicted_ratio, fitted.predicted_ratio) as predicted_ratio
    from from_coefficients as fitted
    left join left_out using (region_id, model, area_id)
    where fitted.test = 'in_sample'
),

unraked as (
    select
        predicted.*,
        households.date,
        households.group_quarters,
        households.household_control,
        households.households as counted_households,
        households.population as counted_population,
        greatest(predicted.predicted_ratio, 0) * households.base_households as weight
    from predicted
    inner join
        {{ ref('ratio_correlation__household_populations') }} as households
        using (area_id, year)
    where households.household_control >= 0
),

raked as (
    select
        * exclude (weight),
        {{ rake('weight', 'household_control', 'region_id, model, test, year') }}
            as household_population
    from unraked
)

select
    *,
    household_population + group_quarters as population,
    100 * (household_population / nullif(counted_households, 0) - 1) as household_percent_error,
    100 * ((household_population + group_quarters) / nullif(counted_population, 0) - 1)
        as percent_error
from raked
