-- The baseline, and each scenario named in the overrides or the planned changes.
select 'baseline' as scenario
union distinct
select scenario from {{ ref('input_overrides') }}
union distinct
select scenario from ({{ for_todays_areas(ref('stg_planned_changes')) }})
where scenario is not null
