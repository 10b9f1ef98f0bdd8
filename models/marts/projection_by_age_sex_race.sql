{% call publish(method='microsimulation') %}
with

localities as not materialized (
    select
        *,
        'microsimulation' as method
    from ({{ simulated_cells('persons') }})
)

{{ with_regions('localities', 'method, scenario, year, sex, age, race', persons='bigint') }}
{% endcall %}
