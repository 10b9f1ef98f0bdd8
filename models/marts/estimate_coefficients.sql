{% call publish("region_id, model, indicator != 'intercept', indicator", 'ratio_correlation') %}
select * replace (years::integer as years) from {{ ref('ratio_correlation__coefficients') }}
where period = 'last'
{% endcall %}
