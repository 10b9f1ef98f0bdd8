{# In the current launch, each projected year that has a control equals it. #}
{% test meets_controls(model, controls) %}
select area_id, year, controls.population as expected, totals.population as actual, actual - expected as gap
from {{ model }} as totals
inner join {{ controls }} as controls using (area_id, year)
where totals.launch_id = 'current' and controls.level != 'place' and not coalesce(abs(gap) <= 0.01, false)
{% endtest %}
