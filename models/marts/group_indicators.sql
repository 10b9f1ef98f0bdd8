{% call publish('method, scenario, group_id, year') %}
{{ age_indicators('group_id', ref('groups__totals'), ref('groups__ages'), ref('ranges__groups')) }}
{% endcall %}
