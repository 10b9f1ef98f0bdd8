{% call publish('area_id, district, launch_year, year') %}
select
    totals.*,
    totals.students as projected,
    100 * (totals.students / totals.actual - 1) as percent_error
from {{ ref('schools__totals') }} as totals
cross join {{ ref('settings') }} as settings
where settings.backtests and totals.year > totals.launch_year and totals.actual > 0
{% endcall %}
