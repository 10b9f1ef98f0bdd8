-- One row per death.
{% call typed_rows('death_records', required=['date'], optional=['age', 'sex']) %}
    area_id,
    {{ parse_date('date') }} as date,
    {{ parse_single_age('age') }} as age,
    {{ parse_sex('sex') }} as sex,
    lower(race) as race
{% endcall %}
