{% if method_enabled('microsimulation') %}

    with

    with_regions as (
        select
            coalesce(area_id, region_id) as area_id,
            year,
            age_start,
            if(min(source) = max(source), min(source), 'mixed') as source,
            sum(arrivals) as arrivals,
            sum(departures) as departures
        from {{ ref('vr_migration_by_age') }} as localities
        group by region_id, year, age_start, rollup(localities.area_id)
    )

    select
        area_id,
        areas.area_name,
        areas.level,
        areas.region_id,
        with_regions.year,
        with_regions.age_start,
        if(with_regions.age_start < 75, with_regions.age_start + 4, null) as age_end,
        with_regions.source,
        with_regions.arrivals,
        with_regions.departures,
        with_regions.arrivals - with_regions.departures as net_migration
    from with_regions
    inner join {{ ref('input_areas') }} as areas using (area_id)
    order by area_id, with_regions.age_start

{% else %}
{{ empty_mart() }}
{% endif %}
