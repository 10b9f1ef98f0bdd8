{% if method_enabled('ratio_correlation') %}
    select
        predictions.model,
        predictions.test,
        areas.area_id,
        areas.area_name,
        areas.level,
        areas.region_id,
        predictions.year,
        predictions.household_population,
        predictions.counted_households,
        predictions.household_percent_error,
        predictions.population,
        predictions.counted_population,
        predictions.percent_error
    from {{ ref('rc_predictions') }} as predictions
    inner join {{ ref('input_areas') }} as areas using (area_id)
    where predictions.test != 'estimate'
    order by predictions.model, predictions.test, areas.area_id
{% else %}
    {{ empty_mart() }}
{% endif %}
