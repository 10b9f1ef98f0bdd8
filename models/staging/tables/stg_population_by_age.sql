-- One row per area, date, basis, sex, age group and race.
{% call typed_rows(
    'population_by_age', required=['area_id', 'date', 'basis', 'sex', 'age', 'population'],
    population=expectation('births')
) %}
    area_id,
    {{ parse_date('date', parse_basis('basis')) }} as date,
    {{ parse_basis('basis') }} as basis,
    {{ parse_sex('sex') }} as sex,
    {{ parse_age('age') }} as age,
    lower(race) as race,
    {{ parse_count('population') }} as population
{% endcall %}
