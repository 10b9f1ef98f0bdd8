{% if method_enabled('microsimulation') %}

    with

    localities as (
        select
            scenarios.scenario,
            models.region_id,
            models.area_id,
            models.year,
            models.model,
            models.rate * models.households as net_migration,
            models.households
        from {{ ref('vr_migration_models') }} as models
        cross join {{ ref('scenarios') }} as scenarios
        union all
        select
            scenario,
            region_id,
            area_id,
            year,
            'forecast' as model,
            rate * households + persons as net_migration,
            households
        from {{ ref('vr_net_migration') }}
    ),

    with_regions as (
        select
            scenario,
            coalesce(area_id, region_id) as area_id,
            year,
            model,
            sum(net_migration) as net_migration,
            sum(households) as households
        from localities
        group by scenario, region_id, year, model, rollup(localities.area_id)
    )

    select
        with_regions.scenario,
        area_id,
        areas.area_name,
        areas.level,
        areas.region_id,
        with_regions.year,
        with_regions.model,
        with_regions.net_migration / nullif(with_regions.households, 0) as rate,
        with_regions.net_migration
    from with_regions
    inner join {{ ref('input_areas') }} as areas using (area_id)
    order by with_regions.scenario, area_id, with_regions.year, with_regions.model

{% else %}
{{ empty_mart() }}
{% endif %}
