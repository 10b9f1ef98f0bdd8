-- One row per source, year, sex and age.
{% call typed_rows('reference_mortality', required=['source', 'year', 'sex', 'age', 'qx']) %}
    source,
    {{ parse_year('year') }} as year,
    {{ parse_sex('sex') }} as sex,
    {{ parse_single_age('age') }} as age,
    {{ parse_share('qx') }} as qx
{% endcall %}
