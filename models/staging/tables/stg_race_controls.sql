-- One row per area, date, sex, age group and race.
{% call typed_rows(
    'race_controls', required=['area_id', 'date', 'race', 'population'], optional=['sex', 'age']
) %}
    area_id,
    {{ parse_date('date', "'census'") }} as date,
    {{ parse_sex('sex') }} as sex,
    {{ parse_age('age') }} as age,
    lower(race) as race,
    {{ parse_count('population') }} as population
{% endcall %}
