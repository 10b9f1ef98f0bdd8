-- The selected model's estimates, also in whole persons that add up to the region's.
with

estimates as (
    select
        predictions.*,
        round(round(periods.region_population, 6)) as region_persons
    from {{ ref('ratio_correlation__predictions') }} as predictions
    inner join {{ ref('ratio_correlation__models') }} as models using (region_id, model)
    inner join {{ ref('ratio_correlation__periods') }} as periods using (region_id, year)
    where models.is_selected and predictions.test = 'estimate'
)

select
    region_id,
    area_id,
    year,
    date,
    model,
    predicted_ratio,
    household_population,
    group_quarters,
    population,
    {{ round_to_total('population', 'region_persons', 'region_id, year', 'area_id') }} as persons
from estimates
