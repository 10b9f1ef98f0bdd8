{% call publish('all', method='microsimulation') %}
with

rates as (
    select * from {{ ref('rates__fitted_rates') }}
    where launch_id = 'current'
),

marked as (
    select
        *,
        bool_or(fitted_to = 'region') over (partition by region_id, measure, year) as has_own
    from rates
),

-- A region without a model of its own that year is the sum of its localities.
sums as (
    select
        measure,
        region_id as area_id,
        year,
        sex,
        age_start,
        age_end,
        sum(fitted) / sum(exposure) as rate,
        sum(exposure) as exposure,
        if(count(observed) = count(*), sum(observed), null) as observed,
        sum(fitted) as fitted
    from marked
    where not has_own and exposure is not null
    group by all
)

select * from rates
union all by name
select * from sums
{% endcall %}
