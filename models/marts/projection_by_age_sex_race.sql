{% if method_enabled('microsimulation') %}
    with

    localities as not materialized (
        {{ simulated_cells('persons') }}
    ),

    cells as (
        select * exclude (region_id, layer) from localities
        union all by name
        select
            scenario,
            region_id as area_id,
            year,
            sex,
            age,
            race,
            sum(persons)::bigint as persons
        from localities
        group by all
    )

    select
        'microsimulation' as method,
        cells.scenario,
        cells.area_id,
        areas.area_name,
        areas.level,
        areas.region_id,
        cells.year,
        cells.sex,
        cells.age,
        cells.race,
        cells.persons
    from cells
    inner join {{ ref('input_areas') }} as areas using (area_id)
{% else %}
    {{ empty_mart() }}
{% endif %}
