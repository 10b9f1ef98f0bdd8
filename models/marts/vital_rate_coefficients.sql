{% if method_enabled('microsimulation') %}
    select
        region_id,
        measure,
        fitted_to,
        year,
        term,
        estimate,
        standard_error
    from {{ ref('vr_terms') }}
    where kind = 'coefficient'
    order by region_id, measure, fitted_to, year, term
{% else %}
    {{ empty_mart() }}
{% endif %}
