-- One row per area and year.
{% call typed_rows('labor_force', required=['area_id', 'year', 'labor_force']) %}
    area_id,
    {{ parse_year('year') }} as year,
    {{ parse_amount('labor_force') }} as labor_force
{% endcall %}
