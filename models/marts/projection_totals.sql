{% call publish('method, scenario, area_id, year') %}
select
    totals.*,
    areas.layer
from {{ ref('whole_totals') }} as totals
inner join {{ ref('input_areas') }} as areas using (area_id)
{% endcall %}
