{% call publish(
    'given.region_id, model, plot, predictor, point', 'ratio_correlation', has_region=true
) %}
with

series as (
    select
        region_id,
        model,
        unnest(plots) as drawn
    from {{ ref('ratio_correlation__fits') }}
)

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
{% endcall %}
