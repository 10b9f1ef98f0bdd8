-- One row per scenario, area and year.
{% call typed_rows('controls', required=['area_id', 'year', 'population']) %}
    coalesce(scenario, 'baseline') as scenario,
    area_id,
    {{ parse_year('year') }} as year,
    if({{ is_fraction('population') }}, null, {{ parse_amount('population') }}) as population,
    note
{% endcall %}
