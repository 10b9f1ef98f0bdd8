-- One row per scenario, area, year, measure and range of ages.
{% call typed_rows(
    'overrides',
    required=['scenario', 'area_id', 'year', 'measure', 'value'], optional=['age'],
    value=override_expectation(),
    age='an age such as 25-34 or 75+, and only for migration_scale or net_migration'
) %}
    scenario,
    area_id,
    {{ parse_year('year') }} as year,
    {{ parse_choice('measure') }} as measure,
    {{ parse_override(parse_choice('measure'), 'value') }} as value,
    if({{ parse_choice('measure') }} in ('migration_scale', 'net_migration'), {{ parse_age('age') }}, null)
        as age,
    note
{% endcall %}
