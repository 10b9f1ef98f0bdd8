-- The baseline, and each scenario named in the overrides or the planned changes.
select 'baseline' as scenario
union distinct
select scenario from {{ ref('input_overrides') }}
union distinct
select scenario from {{ ref('input_planned_changes') }}
