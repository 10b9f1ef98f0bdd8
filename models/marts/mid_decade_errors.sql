{% call publish('method, area_id, launch_year, year') %}
select * from {{ ref('backtest_totals') }}
inner join {{ ref('method_intervals') }} using (method, launch_id, area_id, year)
where is_mid_decade
{% endcall %}
