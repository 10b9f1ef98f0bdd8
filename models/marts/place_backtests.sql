{% call publish('area_id, launch_year, year') %}
select
    chosen.*,
    constant.projected as constant_share
from {{ ref('places__backtests') }} as chosen
inner join {{ ref('places__backtests') }} as constant using (area_id, launch_year, year)
cross join {{ ref('settings') }} as settings
where chosen.pace = settings.place_pace and constant.pace = 0
{% endcall %}
