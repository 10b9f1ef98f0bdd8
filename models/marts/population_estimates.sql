{% if method_enabled('ratio_correlation') %}
    with

    estimates as (
        select
            coalesce(area_id, region_id) as estimated_id,
            year,
            date,
            sum(household_population) as household_population,
            sum(group_quarters) as group_quarters,
            sum(population) as population,
            sum(persons)::bigint as persons,
            model
        from {{ ref('rc_estimates') }}
        group by region_id, year, date, model, rollup(area_id)
    )

    select
        areas.area_id,
        areas.area_name,
        areas.level,
        areas.region_id,
        estimates.year,
        estimates.date,
        estimates.household_population,
        estimates.group_quarters,
        estimates.population,
        estimates.persons,
        estimates.model
    from estimates
    inner join {{ ref('input_areas') }} as areas on estimates.estimated_id = areas.area_id
    order by areas.area_id, estimates.year
{% else %}
    {{ empty_mart() }}
{% endif %}
