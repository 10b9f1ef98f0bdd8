{% call publish('group_id, launch_year, year', method='forecast') %}
select
    *,
    population as projected
from {{ ref('ranges__group_backtests') }}
{% endcall %}
