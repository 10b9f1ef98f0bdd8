-- Intervals for the age groups of the ensemble and the forecast: a little wider than the total's,
-- and more so for small groups and for the ages that births, moves and deaths make hardest. The
-- years that an estimate covers count half.
{{ config(tags=['by_scenario']) }}

with

groups as (
    select
        method,
        launch_id,
        scenario,
        coalesce(ages.area_id, region_id) as area_id,
        year,
        age_start,
        sum(population) as population
    from {{ ref('method_ages') }} as ages
    where method in ('ensemble', 'forecast')
    group by method, launch_id, scenario, region_id, year, age_start, rollup(ages.area_id)
),

spreads as (
    select
        groups.*,
        constants.range_widening_95,
        constants.age_range_widening * totals.spread
        + sqrt((totals.since_census + totals.horizon) / 20) * (
            constants.age_range_smallness / sqrt(groups.population + 1)
            + if(
                groups.age_start < 10
                or groups.age_start between 20 and 35
                or groups.age_start = 85,
                constants.age_range_hard_ages,
                0
            )
        ) as spread
    from groups
    inner join {{ ref('method_intervals') }} as totals
        using (method, launch_id, scenario, area_id, year)
    cross join {{ ref('constants') }} as constants
)

select
    * exclude (spread, range_widening_95),
    {{ interval_bounds('spread', 'range_widening_95 * spread') }}
from spreads
