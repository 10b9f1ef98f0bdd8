-- One row per area, span of years, sex and age group.
{% call typed_rows(
    'deaths', required=['area_id', 'year'], optional=['sex', 'age', 'deaths', 'exposure'],
    year='a year such as 2020 or FY2020, or a sum over years such as 2019-2023'
) %}
    area_id,
    {{ parse_years('year') }} as year,
    {{ parse_sex('sex') }} as sex,
    {{ parse_age('age') }} as age,
    {{ parse_count('deaths') }} as deaths,
    {{ parse_amount('exposure') }} as exposure
{% endcall %}
