-- The table behind projection_by_age_sex.
{{ config(tags=['by_area']) }}

{% call compact('method, area_id, year, sex') %}
select
    method,
    scenario,
    area_id,
    year,
    sex,
    {{ cells('age_start, population, persons') }}
from {{ ref('rounded_ages') }}
group by all
{% endcall %}
