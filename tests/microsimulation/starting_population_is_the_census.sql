-- Each locality starts with its census count, rounded if that is a fraction, and no cell is
-- negative.
with

started as (
    select
        area_id,
        sum(household + group_quarters + students) as actual,
        count(*) filter (
            where (household >= 0 and group_quarters >= 0 and students >= 0) is not true
        ) as wrong_cells
    from {{ ref('microsimulation__starting_population') }}
    group by area_id
),

counted as (
    select
        bases.area_id,
        bases.census_population as expected
    from {{ ref('launch_bases') }} as bases
    semi join {{ launches_of('microsimulation') }} using (launch_id, region_id)
    where bases.level = 'locality'
)

select
    area_id,
    counted.expected,
    started.actual,
    coalesce(started.actual, 0) - counted.expected as gap,
    started.wrong_cells
from counted
full join started using (area_id)
where not coalesce(abs(gap) < 1, false) or started.wrong_cells > 0
