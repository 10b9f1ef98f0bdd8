-- One row per area, year and indicator.
{% call typed_rows('indicators', required=['area_id', 'year', 'indicator'], optional=['value']) %}
    area_id,
    {{ parse_year('year') }} as year,
    lower(indicator) as indicator,
    {{ parse_number('value') }} as value
{% endcall %}
