-- One row per group and area.
{% call typed_rows('area_groups', required=['group_id', 'name', 'area_id'], optional=['share']) %}
    group_id,
    name,
    area_id,
    kind,
    {{ parse_share('share') }} as share
{% endcall %}
