-- The rows of the steering tables that the forecast could not follow as given.
with

launches as (
    select * from {{ launches_of('forecast') }}
    where is_current
),

{%- for table in ['overrides', 'planned_changes', 'controls'] %}

    {{ table }} as (
        select * from {{ ref('input_' ~ table) }}  -- noqa: RF02
        inner join launches using (region_id)
    ),
{% endfor %}

leavers as (
    select * from overrides
    where measure in ('net_migration', 'migration_scale', 'immigration_scale')
    union all by name
    select plans.* replace (localities.area_id as area_id)
    from planned_changes as plans
    inner join {{ ref('forecast__plans') }} as localities using (source_file, source_row)
    where localities.kind = 'residents' and plans.value < 0
),

emptied as (
    select
        scenario,
        region_id,
        area_id,
        min(year) as first_year,
        max(unmet_leavers) > 0.5 as is_unmet
    from {{ ref('forecast__cells') }}
    where launch_id = 'current' and (unmet_leavers > 0.5 or set_aside_share < 1)
    group by all
),

planned_quarters as (
    select
        scenario,
        area_id,
        year,
        sum(value) as value
    from {{ ref('forecast__plans') }}
    where kind != 'residents'
    group by all
),

shortfalls as (
    select
        scenario,
        area_id,
        year,
        sum(steps.adjustment - planned.value) over (partition by scenario, area_id order by year)
            as shortfall
    from planned_quarters as planned
    inner join {{ ref('forecast__components') }} as steps using (scenario, area_id, year)
    where steps.launch_id = 'current'
),

held as (
    select
        scenario,
        region_id,
        area_id as controlled_id,
        year as control_year
    from controls
    where level != 'place' and year > first_year and year <= horizon_year
)

{{ row_warning("in scenario {emptied.scenario}, more people would leave than live here, first in
    {emptied.first_year}. All leave who can.", 'emptied.area_id') }}
from emptied
inner join leavers
    on
        leavers.area_id in (emptied.area_id, emptied.region_id)
        and leavers.scenario in (emptied.scenario, 'baseline')
where emptied.is_unmet
union all
{{ row_warning("the control leaves fewer people from {emptied.first_year} on than are students or
    live in group quarters. Those give way, and nobody else is left.", 'emptied.area_id') }}
from emptied
inner join controls on controls.area_id in (emptied.area_id, emptied.region_id)
where emptied.scenario = controls.scenario and not emptied.is_unmet
union all
{{ row_warning("in scenario {arg_min(scenario, (scenario != 'baseline', scenario))},
    {max(shortfall):,.0f} more people would leave group quarters than live in them. All leave who
    can.") }}
from shortfalls
inner join {{ ref('forecast__plans') }} as plans using (scenario, area_id, year)
where shortfalls.shortfall > 0.5 and plans.value < 0 and plans.kind != 'residents'
group by area_id, plans.source_file, plans.source_row
union all
{{ row_warning("{if(scenario = 'baseline', 'the baseline', 'the scenario')}'s {measure} gives
    way to the control for
    {string_agg(distinct control_year, ', ' order by control_year)}.") }}
from leavers
inner join held using (scenario, region_id)
where
    leavers.first_age is null and leavers.measure is not null and leavers.level != 'place'
    and leavers.area_id in (held.controlled_id, region_id)
group by scenario, leavers.area_id, leavers.source_file, leavers.source_row, leavers.measure
union all
{{ row_warning("net_migration sets the number of migrants, so {measure} only shapes their ages.") }}
from overrides
semi join overrides as nets
    on
        (overrides.scenario, overrides.area_id, 'net_migration')
        = (nets.scenario, nets.area_id, nets.measure)
        and nets.first_age is null
where overrides.measure like '%_scale' and overrides.first_age is null
union all
{{ row_warning("immigration_scale has no effect in {count(*)} localities, since components gives
    them no international_migration.", 'overrides.area_id') }}
from overrides
inner join {{ ref('launch_census_counts') }} as localities using (launch_id, region_id)
where
    overrides.measure = 'immigration_scale'
    and overrides.area_id in (localities.area_id, region_id)
    and localities.area_id not in (
        select levels.area_id from {{ ref('forecast__immigration') }} as levels
    )
group by overrides.area_id, overrides.source_file, overrides.source_row
union all
{{ row_warning("the launch of {first_year} already holds whatever happened by then, so {if(
    last_year > first_year, 'only the later years of the change count', 'the change is not used'
)}.") }}
from planned_changes
where year <= first_year
union all
{{ row_warning("the forecast ends in {horizon_year}, so {if(year <= horizon_year,
    'only the earlier years of the change count', 'the change of ' || year || ' is not used')}.") }}
from planned_changes
where last_year > horizon_year
union all
{{ row_warning("housing_units are not used without the table households. Add that, or give the
    people whom they bring, as residents.") }}
from planned_changes
anti join {{ ref('base__headship') }} using (region_id)
where planned_changes.kind = 'housing_units' and not planned_changes.within_locality
