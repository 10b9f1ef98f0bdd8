-- One row per area, span of years and mother's age group.
{% call typed_rows(
    'births', required=['area_id', 'year'], optional=['mother_age', 'births', 'exposure'],
    year='a year such as 2020 or FY2020, or a sum over years such as 2019-2023'
) %}
    area_id,
    {{ parse_years('year') }} as year,
    {{ parse_age('mother_age') }} as mother_age,
    {{ parse_count('births') }} as births,
    {{ parse_amount('exposure') }} as exposure
{% endcall %}
