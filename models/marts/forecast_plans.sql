{% call publish('scenario, area_id, year, kind, value, note', method='forecast') %}
select
    plans.*,
    if(plans.level = 'place', areas.parent_id, null) as locality_id
from {{ ref('input_planned_changes') }} as plans
inner join {{ ref('input_areas') }} as areas using (area_id)
{% endcall %}
