-- One row per indicator, and one for the intercept.
{% call typed_rows(
    'estimate_equation', required=['indicator', 'coefficient'], optional=['years']
) %}
    lower(indicator) as indicator,
    {{ parse_number('coefficient') }} as coefficient,
    {{ parse_pooled_years('years') }} as years
{% endcall %}
