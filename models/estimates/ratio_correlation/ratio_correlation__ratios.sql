-- Each indicator's double ratio in each period, for every pooling that a model may ask for.
with

indicators as (
    select * from {{ ref('input_indicators') }}
    where level = 'locality' and value is not null
),

poolings as (
    select distinct
        indicator,
        unnest([1, 3]) as years
    from indicators
    {% for terms in [
        'input_estimate_candidates', 'input_estimate_equation', 'published_equations'
    ] %}
        union distinct
        select
            indicator,
            years
        from {{ ref(terms) }}
    {% endfor %}
),

pooled as (
    select
        localities.region_id,
        localities.period,
        localities.base_year,
        localities.year,
        localities.area_id,
        poolings.indicator,
        poolings.years,
        avg(indicators.value) filter (
            where localities.base_year - indicators.year between 0 and poolings.years - 1
        ) as base_value,
        avg(indicators.value) filter (
            where localities.year - indicators.year between 0 and poolings.years - 1
        ) as value,
        bool_or(indicators.year = localities.year) as has_own_year
    from {{ ref('ratio_correlation__household_populations') }} as localities
    cross join poolings
    left join indicators using (area_id, indicator)
    where poolings.indicator != 'intercept'
    group by all
)

select
    * exclude (has_own_year),
    {{ double_ratio('value', 'base_value', 'value > 0 and base_value > 0', 'region') }}
        as double_ratio,
    -- A region has an indicator in a year when at least half of its localities do.
    coalesce(2 * count_if(base_value > 0) over region >= count(*) over region, false)
        as is_known_at_base,
    coalesce(2 * count_if(value > 0) over region >= count(*) over region, false)
        as is_known,
    coalesce(2 * count_if(has_own_year) over region >= count(*) over region, false)
        as is_fresh
from pooled
window region as (partition by region_id, year, indicator, years)
