-- One row per area, date, type, sex, age group and race.
{% call typed_rows(
    'group_quarters', required=['area_id', 'date', 'population'], optional=['sex', 'age']
) %}
    area_id,
    {{ parse_date('date') }} as date,
    lower(type) as type,
    {{ parse_sex('sex') }} as sex,
    {{ parse_age('age') }} as age,
    lower(race) as race,
    {{ parse_count('population') }} as population
{% endcall %}
