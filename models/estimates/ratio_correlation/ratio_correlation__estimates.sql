-- The selected model's estimates, also in whole persons that add up to the region's. A locality
-- whose estimate is fixed keeps that correction in later years, and the rest are raked again.
with

predicted as (
    select
        predictions.*,
        round(round(periods.region_population, 6)) as region_persons
    from {{ ref('ratio_correlation__predictions') }} as predictions
    inner join {{ ref('ratio_correlation__models') }} as models using (region_id, model)
    inner join {{ ref('ratio_correlation__periods') }} as periods using (region_id, year)
    where models.is_selected and predictions.test = 'estimate'
),

asked as (
    select
        predicted.*,
        fixed.population - predicted.group_quarters as asked
    from predicted
    left join {{ ref('input_fixed_estimates') }} as fixed using (area_id, year)
),

-- The fixed figures must leave the other localities some people to share.
fixed as (
    select
        *,
        if(
            asked >= 0 and sum(asked) over region_year < household_control
            and bool_or(asked is null) over region_year,
            asked, null
        ) as fixed
    from asked
    window region_year as (partition by region_id, year)
),

corrected as (
    select
        *,
        household_control - coalesce(sum(fixed) over (partition by region_id, year), 0) as rest,
        if(fixed is null, household_population, 0) * coalesce(
            last_value(fixed / nullif(household_population, 0) ignore nulls)
                over (partition by area_id order by year),
            1
        ) as weight
    from fixed
),

estimates as (
    select
        *,
        coalesce(fixed, {{ rake('weight', 'rest', 'region_id, year') }}) as households
    from corrected
)

select
    region_id,
    area_id,
    year,
    date,
    model,
    predicted_ratio,
    fixed is not null as is_fixed,
    households as household_population,
    group_quarters,
    households + group_quarters as population,
    {{ round_to_total(
        'households + group_quarters', 'region_persons', 'region_id, year', 'area_id'
    ) }}
        as persons
from estimates
