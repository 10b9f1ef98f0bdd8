{% test localities_sum_to_region(model, value='population') %}
{{ sum_gaps(
    "(from " ~ model ~ " where level = 'locality')",
    "(from " ~ model ~ " where level = 'region')",
    ['method', 'launch_id', 'scenario', 'region_id', 'year'],
    value,
    true
) }}
{% endtest %}
