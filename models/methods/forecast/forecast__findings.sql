-- The rows that the forecast could not follow as given, and what it had to do without.
with

launches as (
    select * from {{ launches_of('forecast') }}
    where is_current
),

{%- for table in ['overrides', 'planned_changes', 'controls'] %}

    {{ table }} as (
        select
            *,  -- noqa: RF02
            given.source_file || ', row ' || given.source_row as row_name
        from {{ ref('input_' ~ table) }} as given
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

cells as (
    select * from {{ ref('forecast__cells') }}
    where launch_id = 'current'
),

emptied as (
    select
        scenario,
        region_id,
        area_id,
        min(year) as first_year,
        max(unmet) > 0.5 as is_unmet
    from cells
    where unmet > 0.5 or kept < 1
    group by all
),

passes as (
    select * from {{ ref('forecast__steered') }}
    union all by name
    select * from {{ ref('forecast__scenario_pass') }}
),

unmet_losses as (
    select
        scenario,
        area_id,
        year,
        sum(unmet) as unmet,
        false as is_nursing
    from {{ ref('forecast__set_aside') }}
    group by all
    union all
    select
        scenario,
        area_id,
        year,
        sum(passes.adjustment) - steering.nursing as unmet,
        true as is_nursing
    from passes
    inner join {{ ref('forecast__steering') }} as steering using (scenario, area_id, year)
    group by scenario, area_id, year, steering.nursing
),

row_names as (
    select
        source_file,
        source_row,
        row_name
    from planned_changes
)

{{ finding('warning', "{string_agg(distinct row_name, '; ' order by row_name)}: in scenario
    {emptied.scenario}, more people would leave than live here, first in {emptied.first_year}. All
    leave who can.", 'emptied.area_id') }}
from emptied
inner join leavers
    on
        leavers.area_id in (emptied.area_id, emptied.region_id)
        and leavers.scenario in (emptied.scenario, 'baseline')
where emptied.is_unmet
group by emptied.scenario, emptied.area_id, emptied.first_year
union all
{{ finding('warning', "{coalesce(string_agg(distinct row_name, '; ' order by row_name),
    'The trend')} leaves fewer people from {emptied.first_year} on than are students or live in
    group quarters. Those give way, and nobody else is left.", 'emptied.area_id') }}
from emptied
left join controls on controls.area_id in (emptied.area_id, emptied.region_id)
where emptied.scenario = 'baseline' and not emptied.is_unmet
group by emptied.area_id, emptied.first_year
union all
{{ finding('warning', "{row_name}: in scenario {plans.scenario}, {max(losses.unmet):,.0f} more
    people would leave group quarters than live in them. All leave who can.") }}
from unmet_losses as losses
inner join {{ ref('forecast__plans') }} as plans using (scenario, area_id, year)
inner join row_names as given
    using (source_file, source_row)
where
    losses.unmet > 0.5 and plans.value < 0 and plans.scenario = plans.given_scenario
    and plans.kind != 'residents' and (plans.kind = 'nursing') = losses.is_nursing
group by area_id, plans.scenario, given.row_name
union all
{{ finding('warning', "{leavers.row_name}: the baseline's {measure} gives way to the control for
    {string_agg(distinct controls.year, ', ' order by controls.year)}.", 'leavers.area_id') }}
from leavers
inner join controls using (region_id)
where
    leavers.scenario = 'baseline' and leavers.measure is not null
    and leavers.level != 'place' and controls.level != 'place'
    and (leavers.area_id in (controls.area_id, region_id))
    and controls.year > controls.first_year and controls.year <= controls.horizon_year
group by leavers.area_id, leavers.row_name, leavers.measure
union all
{{ finding('warning', "{row_name}: immigration_scale has no effect in {count(*)} localities, since
    components gives them no international_migration.", 'overrides.area_id') }}
from overrides
inner join {{ ref('launch_census_counts') }} as localities using (launch_id, region_id)
where
    overrides.measure = 'immigration_scale'
    and overrides.area_id in (localities.area_id, region_id)
    and localities.area_id not in (
        select levels.area_id from {{ ref('forecast__immigration') }} as levels
    )
group by overrides.area_id, overrides.row_name
union all
{{ finding('warning', "{row_name}: the launch of {first_year} already holds whatever happened by
    then, so {if(last_year > first_year, 'only the later years of the change count',
    'the change is not used')}.") }}
from planned_changes
where year <= first_year
union all
{{ finding('warning', "{row_name}: housing_units are not used without the table households. Add
    that, or give the people whom they bring, as residents.") }}
from planned_changes
anti join {{ ref('base__headship') }} using (region_id)
where planned_changes.kind = 'housing_units'
union all
{{ fallback('ages carried forward from {year(ages_date)}') }}
from launches
where year(ages_date) < first_year
