-- One row per area.
{% call typed_rows('areas', required=['area_id', 'name', 'level']) %}
    area_id,
    name,
    {{ parse_choice('level') }} as level,
    parent_id,
    lower(layer) as layer
{% endcall %}
