{% if method_enabled('ratio_correlation') %}
    with

    series as (
        select
            region_id,
            model,
            unnest(plots) as drawn
        from {{ ref('rc_fits') }}
    ),

    points as (
        select
            region_id,
            model,
            drawn.plot,
            drawn.predictor,
            generate_subscripts(drawn.x, 1)::integer as point,
            unnest(drawn.area_id) as area_id,
            unnest(drawn.x) as x,
            unnest(drawn.y) as y,
            unnest(drawn.reference) as reference
        from series
    )

    select
        points.region_id,
        points.model,
        points.plot,
        points.predictor,
        points.point,
        points.area_id,
        areas.area_name,
        areas.level,
        points.x,
        points.y,
        points.reference
    from points
    left join {{ ref('input_areas') }} as areas using (area_id)
    order by points.region_id, points.model, points.plot, points.predictor, points.point
{% else %}
    {{ empty_mart() }}
{% endif %}
