-- No group has more workers than people, a region has its localities' workers, and a locality that
-- was counted in the launch year starts from that count, unless it has too few people for it.
with

sums as (
    select
        labor.scenario,
        area_id,
        areas.region_id,
        areas.level,
        labor.year,
        sum(labor.labor_force) as actual,
        bool_and((labor.labor_force >= 0) is true) as is_valid,
        labor.year = min(labor.year) over (partition by area_id) as is_launch
    from {{ ref('labor__ages') }} as labor
    inner join {{ ref('input_areas') }} as areas using (area_id)
    group by labor.scenario, area_id, areas.region_id, areas.level, labor.year
),

counts as (
    select
        area_id,
        year,
        labor_force
    from {{ ref('input_labor_force') }}
    where
        area_id not in (
            select rates.area_id from {{ ref('forecast__participation') }} as rates
            where rates.overflow > 0
        )
    qualify year = max(year) over (partition by area_id)
),

compared as (
    select
        sums.*,
        totals.population,
        case
            when sums.level = 'region'
                then sum(sums.actual) filter (where sums.level = 'locality') over region
            when sums.is_launch then counts.labor_force
        end as expected
    from sums
    inner join {{ ref('forecast__totals') }} as totals using (scenario, area_id, year)
    left join counts using (area_id, year)
    where totals.launch_id = 'current'
    window region as (partition by scenario, sums.region_id, year)
)

select
    *,
    actual - expected as gap
from compared
-- A launch that is raked to its region takes the labor force with it.
where
    not is_valid
    or actual > population + 0.01
    or abs(gap) > if(level = 'region', 0.01, 0.05 * expected + 1)
