-- One row per model and indicator.
{% call typed_rows('estimate_candidates', required=['model', 'indicator'], optional=['years']) %}
    model,
    lower(indicator) as indicator,
    {{ parse_pooled_years('years') }} as years
{% endcall %}
