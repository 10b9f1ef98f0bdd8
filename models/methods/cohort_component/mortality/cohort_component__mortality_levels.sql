-- Each area's death rates as a multiple of its region's. They differ only where deaths have no
-- ages.
with

localities as (
    select
        cells.launch_id,
        cells.region_id,
        cells.area_id,
        sum(cells.deaths) as deaths,
        sum(cells.expected_deaths) as expected_deaths
    from {{ ref('cohort_component__death_cells') }} as cells
    inner join {{ ref('cohort_component__death_rates') }} as rates
        using (launch_id, region_id, decades_back, sex, age_start)
    where cells.level = 'locality' and cells.decades_back = 0 and not rates.is_by_age
    group by all
),

shrunk as (
    select
        launch_id,
        area_id,
        -- Counties' mortality varies by about 15%, as much as chance does in 50 deaths.
        (deaths + 50)
        / (expected_deaths * sum(deaths) over region / sum(expected_deaths) over region + 50)
            as factor
    from localities
    window region as (partition by launch_id, region_id)
)

select
    bases.launch_id,
    bases.region_id,
    bases.area_id,
    -- Beyond these bounds, a total of deaths says more about who moves away to die than about risk.
    least(greatest(coalesce(shrunk.factor, 1), 0.6), 2) as factor
from {{ ref('launch_bases') }} as bases
semi join {{ ref('cohort_component__years') }} using (launch_id, region_id)
left join shrunk using (launch_id, area_id)
