-- One row per district that took another name, or joined another district.
{% call typed_rows(
    'district_changes', required=['old_district', 'new_district'], optional=['year']
) %}
    old_district,
    new_district,
    {{ parse_year('year') }} as year
{% endcall %}
