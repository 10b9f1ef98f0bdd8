-- One row per planned change that another file has too, row that is for places only and names
-- another area, override whose ages overlap another's, and public scenario that is none.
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
            coalesce(scenario, 'baseline'), area_id, year, coalesce(last_year, year), kind, value,
            age
        order by source_file, source_row
    )
),

scenarios as (
    select 'baseline' as scenario
    union distinct
    select scenario from {{ ref('stg_overrides') }}
    union distinct
    select scenario from {{ ref('stg_controls') }}
    union distinct
    select scenario from {{ ref('stg_capacity') }}
    union distinct
    select scenario from plans
),

for_places as (
    select
        *,
        'within_locality is yes' as what
    from plans
    where within_locality
    union all by name
    select
        *,
        'gives a capacity' as what
    from {{ ref('stg_capacity') }}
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
    for_places.source_file,
    for_places.source_row,
    format(
        '{}, but {} is a {}; expected a place, such as a town or a tract',
        for_places.what, area_id, areas.level
    ) as message
from for_places
inner join {{ ref('listed_areas') }} as areas using (area_id)
where areas.level != 'place'
union all
select
    source_file,
    source_row,
    'within_locality is yes, but jobs bring people from outside; expected no' as message
from plans
where within_locality and kind = 'jobs'
union all
select
    later.source_file,
    later.source_row,
    format(
        'its ages overlap those of row {}; expected the same ages in every year of a path, or '
        || 'ages apart', min(earlier.source_row)
    ) as message
from {{ ref('stg_overrides') }} as later
inner join {{ ref('stg_overrides') }} as earlier using (scenario, area_id)
where
    later.age is not null and earlier.age is not null
    and (later.age, later.measure) is distinct from (earlier.age, earlier.measure)
    and (earlier.source_file, earlier.source_row) < (later.source_file, later.source_row)
    and later.age['age_start'] <= coalesce(earlier.age['age_end'], 999)
    and earlier.age['age_start'] <= coalesce(later.age['age_end'], 999)
group by later.source_file, later.source_row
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
anti join scenarios as known on lower(wanted.name) = lower(known.scenario)
