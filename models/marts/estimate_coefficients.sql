{% if method_enabled('ratio_correlation') %}
    select
        region_id,
        model,
        indicator,
        years::integer as years,
        coefficient,
        standard_error,
        t_value,
        p_value
    from {{ ref('rc_coefficients') }}
    where period = 'last'
    order by region_id, model, indicator != 'intercept', indicator
{% else %}
    {{ empty_mart() }}
{% endif %}
