{% if method_enabled('microsimulation') %}
    with

    rates as (
        select * from {{ ref('vr_fitted_rates') }}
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
    ),

    every_area as (
        select * from rates
        union all by name
        select * from sums
    )

    select
        every_area.measure,
        every_area.area_id,
        areas.area_name,
        areas.level,
        areas.region_id,
        every_area.year,
        every_area.sex,
        every_area.age_start,
        every_area.age_end,
        every_area.rate,
        every_area.exposure,
        every_area.observed,
        every_area.fitted
    from every_area
    inner join {{ ref('input_areas') }} as areas using (area_id)
    order by all
{% else %}
    {{ empty_mart() }}
{% endif %}
