-- Every scenario has a finite forecast for each locality and year after the launch. The baseline's
-- first is split over 16 age groups, whose arrivals less departures add up to it.
with

owed as (
    select
        *,
        scenario = 'baseline' and year = min(year) over (partition by area_id) as is_split
    from ({{ owed_grid('list_filter(years, lambda year: year > launch_year)') }})
    where method = 'microsimulation' and level = 'locality'
),

age_sums as (
    select
        'baseline' as scenario,
        area_id,
        year,
        count(*) as age_groups,
        sum(arrivals - departures) as actual
    from {{ ref('microsimulation__migration_by_age') }}
    group by all
)

select
    scenario,
    area_id,
    year,
    age_sums.age_groups,
    forecasts.rate * forecasts.household_population + forecasts.persons as expected,
    age_sums.actual,
    age_sums.actual - expected as gap
from owed
full join {{ ref('microsimulation__net_migration') }} as forecasts using (scenario, area_id, year)
full join age_sums using (scenario, area_id, year)
qualify not coalesce(
    count(*) over (partition by scenario, area_id, year) = 1 and isfinite(expected) and if(
        owed.is_split,
        -- A locality without households has no one to lose.
        age_sums.age_groups = 16 and (abs(gap) <= 0.01 or forecasts.household_population < 1),
        owed.is_split is not null and age_sums.age_groups is null
    ),
    false
)
