{% if method_enabled('microsimulation') %}
    with

    rates as (
        select * from {{ ref('vr_fitted_rates') }}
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
        from rates
        anti join (select * from rates where fitted_to = 'region') using (region_id, measure, year)
        where exposure is not null
        group by all
    ),

    every_area as (
        select * exclude (region_id, fitted_to) from rates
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
