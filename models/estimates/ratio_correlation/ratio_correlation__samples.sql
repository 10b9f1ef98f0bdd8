-- The data of each regression: the localities that have a double ratio for everything in it.
with

localities as (
    select
        terms.region_id,
        terms.model,
        ratios.period,
        ratios.area_id,
        households.household_ratio,
        list(terms.indicator order by terms.indicator) as indicators,
        list(ratios.double_ratio order by terms.indicator) as ratios,
        count(ratios.double_ratio) = count(*) and households.household_ratio is not null
            as is_complete
    from {{ ref('ratio_correlation__terms') }} as terms
    inner join {{ ref('ratio_correlation__ratios') }} as ratios using (region_id, indicator, years)
    inner join {{ ref('ratio_correlation__household_populations') }} as households
        on ratios.area_id = households.area_id and ratios.year = households.year
    where terms.source != 'equation' and ratios.period != 'estimate'
    group by
        terms.region_id, terms.model, ratios.period, ratios.area_id, households.household_ratio
    having bool_and(ratios.is_known_at_base and ratios.is_known)
)

select
    region_id,
    model,
    period,
    indicators,
    coalesce(list(area_id order by area_id) filter (where is_complete), []) as area_ids,
    coalesce(list(household_ratio order by area_id) filter (where is_complete), []) as responses,
    coalesce(list(ratios order by area_id) filter (where is_complete), []) as predictors
from localities
group by region_id, model, period, indicators
