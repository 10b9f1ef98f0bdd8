-- One row per area, date and basis.
{% call typed_rows('population_totals', required=['area_id', 'date', 'basis', 'population']) %}
    area_id,
    {{ parse_date('date', parse_basis('basis')) }} as date,
    {{ parse_basis('basis') }} as basis,
    {{ parse_amount('population') }} as population
{% endcall %}
