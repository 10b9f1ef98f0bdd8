-- One row per planned change that another file has too, and per public scenario that is none.
{{ config(materialized='ephemeral') }}
with

plans as (
    select
        *,
        first(source_file) over same_plan as first_file,
        first(source_row) over same_plan as first_row
    from {{ ref('stg_planned_changes') }}
    where faults = []
    window same_plan as (
        partition by
            coalesce(scenario, 'baseline'), area_id, year, coalesce(last_year, year), kind, value
        order by source_file, source_row
    )
),

scenarios as (
    select 'baseline' as scenario
    union distinct
    select scenario from {{ ref('stg_overrides') }}
    union distinct
    select scenario from plans
),

wanted as (
    select unnest(public_scenarios) as name from {{ ref('settings') }}
)

select
    source_file,
    source_row,
    format(
        'repeats the planned change of {} row {}; expected each in one file only',
        first_file, first_row
    ) as message
from plans
where source_file != first_file
union all
select
    'the setting public_scenarios' as source_file,
    null as source_row,
    format(
        '"{}" is not a scenario; expected any of {}',
        wanted.name,
        (select string_agg(scenarios.scenario, ', ' order by scenarios.scenario) from scenarios)
    ) as message
from wanted
anti join scenarios on lower(wanted.name) = lower(scenarios.scenario)
