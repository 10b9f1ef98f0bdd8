-- The table behind life_tables.
{% call compact('method, area_id, year, sex') %}
select
    method,
    scenario,
    area_id,
    year,
    sex,
    {{ cells('age_start, age_end, mx, qx, lx, person_years, ex') }}
from ({{ union_outputs('life_tables') }})
where launch_id = 'current'
group by all
{% endcall %}
