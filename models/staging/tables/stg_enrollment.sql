-- One row per area, year and campus.
{% call typed_rows(
    'enrollment', required=['area_id', 'year', 'students'], optional=['students_in_group_quarters']
) %}
    area_id,
    {{ parse_year('year') }} as year,
    campus,
    {{ parse_amount('students') }} as students,
    {{ parse_amount('students_in_group_quarters') }} as students_in_group_quarters
{% endcall %}
