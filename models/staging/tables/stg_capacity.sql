-- One row per scenario, place and year from which a limit holds.
{% call typed_rows('capacity', required=['area_id', 'housing_units'], optional=['year']) %}
    coalesce(scenario, 'baseline') as scenario,
    area_id,
    {{ parse_year('year') }} as year,
    if({{ is_fraction('housing_units') }}, null, {{ parse_amount('housing_units') }}) as housing_units,
    note
{% endcall %}
