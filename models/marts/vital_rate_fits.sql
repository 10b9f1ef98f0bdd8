{% if method_enabled('microsimulation') %}
    select
        region_id,
        measure,
        fitted_to,
        year,
        first_year,
        last_year,
        cells,
        suppressed_cells,
        status,
        in_forecast,
        dispersion,
        observed,
        fitted,
        percent_error
    from {{ ref('vr_fits') }}
    order by region_id, measure, fitted_to, year
{% else %}
    {{ empty_mart() }}
{% endif %}
