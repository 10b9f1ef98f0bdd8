-- One row per locality and year whose estimate the office has fixed.
{% call typed_rows('fixed_estimates', required=['area_id', 'year', 'population']) %}
    area_id,
    {{ parse_year('year') }} as year,
    if({{ is_fraction('population') }}, null, {{ parse_amount('population') }}) as population
{% endcall %}
