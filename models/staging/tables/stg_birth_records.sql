-- One row per birth.
{% call typed_rows('birth_records', required=['date'], optional=['mother_age', 'sex']) %}
    area_id,
    {{ parse_date('date') }} as date,
    {{ parse_single_age('mother_age') }} as mother_age,
    lower(mother_race) as mother_race,
    lower(father_race) as father_race,
    {{ parse_sex('sex') }} as sex,
    lower(race) as race
{% endcall %}
