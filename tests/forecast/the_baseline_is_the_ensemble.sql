-- In a region whose baseline nobody steers, the totals of the first ten years are the ensemble's.
{{ config(tags=['of_baseline']) }}

with

launches as (
    select * from {{ launches_of('forecast') }}
),

steered as (
    {%- for table in ['overrides', 'planned_changes', 'controls'] %}
        select region_id from {{ ref('input_' ~ table) }}
        where scenario = 'baseline'
        union distinct
    {%- endfor %}
    select region_id from {{ ref('input_enrollment') }} as enrollment
    inner join launches using (region_id)
    where launches.is_current and enrollment.year > launches.first_year
)

select
    launch_id,
    area_id,
    year,
    ensemble.population as expected,
    forecast.population as actual,
    actual - expected as gap
from {{ ref('ensemble__totals') }} as ensemble
inner join launches using (launch_id, region_id)
semi join {{ ref('launch_bases') }} using (launch_id, area_id)
left join {{ ref('forecast__totals') }} as forecast using (launch_id, scenario, area_id, year)
cross join {{ ref('constants') }} as constants
where
    year <= launches.first_year + constants.ensemble_years
    and (
        launch_id != 'current' or ensemble.region_id not in (select steered.region_id from steered)
    )
    and not coalesce(abs(gap) <= 0.01, false)
