-- After ten years, a locality that nobody steers keeps its net migration: a gain as a number, and a
-- loss as a rate.
{{ config(tags=['of_baseline']) }}

with

steered as (
    select area_id from {{ ref('forecast__baseline_rows') }}
    union distinct
    select area_id from {{ ref('forecast__baseline_controls') }}
),

steps as (
    select
        steps.*,
        launches.first_year + constants.ensemble_years as tenth_year
    from {{ ref('forecast__components') }} as steps
    inner join {{ launches_of('forecast') }} as launches using (launch_id, region_id)
    anti join steered using (area_id)
    cross join {{ ref('constants') }} as constants
    where steps.scenario = 'baseline' and steps.area_id != region_id
)

select
    launch_id,
    area_id,
    later.year,
    tenth.net_migration * if(
        tenth.net_migration >= 0,
        1,
        coalesce(later.population_start / nullif(tenth.population_start, 0), 0)
    ) as expected,
    later.net_migration as actual,
    actual - expected as gap
from steps as later
inner join steps as tenth using (launch_id, area_id)
where
    tenth.year = tenth.tenth_year and later.year > tenth.year and later.population_end > 0
    and not coalesce(abs(gap) <= 0.01, false)
