-- One row per pair of an old area and a new one.
{% call typed_rows(
    'area_changes', required=['old_area_id', 'new_area_id'], optional=['share', 'date']
) %}
    old_area_id,
    new_area_id,
    {{ parse_share('share') }} as share,
    {{ parse_date('date') }} as date
{% endcall %}
