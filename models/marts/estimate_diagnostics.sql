{% if method_enabled('ratio_correlation') %}
    with

    series as (
        select
            region_id,
            model,
            unnest(plots, max_depth := 2)
        from {{ ref('rc_fits') }}
    ),

    points as (
        select
            region_id,
            model,
            plot,
            predictor,
            generate_subscripts(x, 1)::integer as point,
            unnest(area_id) as area_id,
            unnest(x) as x,
            unnest(y) as y,
            unnest(reference) as reference
        from series
    )

    select
        points.* exclude (x, y, reference),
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
