-- One row per area and neighbor.
{% call typed_rows('adjacency', required=['area_id', 'neighbor_id']) %}
    area_id,
    neighbor_id
{% endcall %}
