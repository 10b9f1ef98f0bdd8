{% call publish('measure desc, size_class, horizon, launch_year, method') %}
select * from {{ ref('backtest_scores') }}
where is_mid_decade
{% endcall %}
