{% if method_enabled('cohort_component') %}
    select
        rates.area_id,
        areas.area_name,
        areas.level,
        areas.region_id,
        rates.sex,
        rates.age_start,
        rates.rate,
        rates.unlimited_rate,
        rates.limits,
        rates.decades
    from {{ ref('cc_migration_rates') }} as rates
    inner join {{ ref('input_areas') }} as areas using (area_id)
    where rates.launch_id = 'current'
    order by rates.area_id, rates.sex, rates.age_start
{% else %}
    {{ empty_mart() }}
{% endif %}
