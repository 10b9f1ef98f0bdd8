{% call publish('region_id, is_selected desc, mape, model', method='ratio_correlation') %}
select * from {{ ref('ratio_correlation__models') }}
{% endcall %}
