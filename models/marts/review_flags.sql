{% call publish('areas.region_id, rank', method='forecast') %}
select * from {{ ref('review__flags') }}
{% endcall %}
