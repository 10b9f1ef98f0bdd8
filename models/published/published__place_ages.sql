-- The table behind place_by_age_sex.
{% call compact('area_id, year', 'populations, counts') %}
select * rename (population as populations, persons as counts) from {{ ref('place_cells') }}
{% endcall %}
