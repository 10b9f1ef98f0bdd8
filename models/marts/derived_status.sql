{% call publish('topic, region_id') %}
select * from {{ ref('derived__status') }}
{% endcall %}
