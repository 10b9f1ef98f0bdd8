-- The table behind fertility_rates.
{% call compact('method, area_id, year') %}
select
    method,
    scenario,
    area_id,
    year,
    {{ cells('age_start, age_end, rate, tfr, repair') }}
from ({{ union_outputs('fertility_rates') }})
where launch_id = 'current'
group by all
{% endcall %}
