-- One row per area, year, sex and age group.
{% call typed_rows(
    'participation_rates', required=['year', 'sex', 'age', 'rate'],
    rate='a share from 0 to 1, such as 0.62 or 62%'
) %}
    area_id,
    {{ parse_year('year') }} as year,
    {{ parse_sex('sex') }} as sex,
    {{ parse_age('age') }} as age,
    {{ parse_between('rate', 0, 1) }} as rate
{% endcall %}
