{% call publish('model, test, area_id', method='ratio_correlation') %}
select * from {{ ref('ratio_correlation__predictions') }}
where test != 'estimate'
{% endcall %}
