-- One row per area.
{% call typed_rows('college_areas', required=['area_id', 'treatment']) %}
    area_id,
    {{ parse_choice('treatment') }} as treatment
{% endcall %}
