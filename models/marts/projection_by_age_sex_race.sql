{% call publish(method='microsimulation') %}
with

localities as not materialized (
    select
        *,
        'microsimulation' as method
    from ({{ simulated_cells('persons') }})
)

select * from localities
union all by name
select
    * exclude (area_id, persons),
    region_id as area_id,
    sum(persons)::bigint as persons
from localities
group by all
{% endcall %}
