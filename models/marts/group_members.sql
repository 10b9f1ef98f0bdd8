{% call publish('group_id, area_id') %}
select * from {{ ref('input_area_groups') }}
{% endcall %}
