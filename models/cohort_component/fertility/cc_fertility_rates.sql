-- Birth rates at the launch and every fifth year: constant, unless a scenario sets their total.
with

localities as (
    select * from {{ ref('cc_repaired_fertility') }}
),

areas as (
    select * from localities
    union all by name
    select
        launch_id,
        region_id,
        region_id as area_id,
        age_start,
        region_share,
        coalesce(sum(rate * women) / nullif(sum(women), 0), avg(rate)) as rate,
        'none' as repair
    from localities
    group by all
),

at_launch as (
    select
        *,
        5 * sum(rate) over (partition by launch_id, area_id) as tfr
    from areas
),

targets as (
    select * from {{ ref('cc_overrides') }}
    where measure = 'tfr'
),

totals as (
    select
        at_launch.*,
        years.scenario,
        years.year,
        coalesce(targets.own_weight * at_launch.tfr + targets.target, at_launch.tfr) as assumed_tfr
    from at_launch
    inner join {{ ref('cc_years') }} as years using (launch_id, region_id)
    left join targets using (launch_id, scenario, area_id, year)
)

select
    launch_id,
    scenario,
    region_id,
    area_id,
    year,
    age_start,
    age_start + 4 as age_end,
    assumed_tfr * if(tfr > 0, rate / tfr, region_share / 5) as rate,
    assumed_tfr as tfr,
    repair
from totals
