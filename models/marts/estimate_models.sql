{% if method_enabled('ratio_correlation') %}
    select
        region_id,
        model,
        source,
        indicators,
        r_squared,
        f_statistic,
        n,
        shapiro_p,
        white_p,
        white_form,
        breusch_pagan_p,
        mape,
        is_selected,
        reason
    from {{ ref('rc_models') }}
    order by region_id asc, is_selected desc, mape asc, model asc
{% else %}
    {{ empty_mart() }}
{% endif %}
