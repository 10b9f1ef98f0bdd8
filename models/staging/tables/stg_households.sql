-- One row per area, date and householder's age group.
{% call typed_rows(
    'households', required=['area_id', 'date', 'households'], optional=['age', 'housing_units']
) %}
    area_id,
    coalesce(
        {{ parse_date('date', "if(date like '%0', 'census', 'estimate')") }}, {{ middle_of_years('date') }}
    ) as date,
    {{ parse_age('age') }} as age,
    {{ parse_amount('households') }} as households,
    {{ parse_amount('housing_units') }} as housing_units
{% endcall %}
