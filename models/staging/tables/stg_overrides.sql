-- One row per scenario, area, year and measure.
{% call typed_rows(
    'overrides',
    required=['scenario', 'area_id', 'year', 'measure', 'value'], value=override_expectation()
) %}
    scenario,
    area_id,
    {{ parse_year('year') }} as year,
    {{ parse_choice('measure') }} as measure,
    {{ parse_override(parse_choice('measure'), 'value') }} as value,
    note
{% endcall %}
