-- The terms of every model in every region. Only an equation comes with its coefficients.
with

regions as (
    select region_id from {{ ref('census_series') }}
    where next_census_date is null and census_date is not null
),

equations as (
    select
        'estimate_equation' as model,
        *
    from {{ ref('input_estimate_equation') }}
    union all by name
    select published.* from {{ ref('published_equations') }} as published
    inner join {{ ref('settings') }} as settings on published.model = settings.estimate_model
),

terms as (
    select
        regions.region_id,
        'equation' as source,
        equations.*
    from regions
    cross join equations
    union all by name
    select
        regions.region_id,
        'given' as source,
        candidates.*
    from regions
    cross join {{ ref('input_estimate_candidates') }} as candidates
    -- Every fit has an intercept, whether or not its candidate lists one.
    where candidates.indicator != 'intercept'
    union all by name
    select
        'generated' as source,
        *
    from {{ ref('ratio_correlation__generated_candidates') }}
)

select * from terms
-- The user's candidate holds over an equation of the same name.
qualify source = max(source) over (partition by region_id, model)
