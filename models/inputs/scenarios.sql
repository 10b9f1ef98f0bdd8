-- The baseline, and each scenario that a steering table names.
select 'baseline' as scenario
union distinct
select scenario from {{ ref('input_controls') }}
union distinct
select scenario from {{ ref('input_overrides') }}
union distinct
select scenario from {{ ref('input_capacity') }}
union distinct
select scenario from ({{ for_todays_areas(ref('stg_planned_changes')) }})
where scenario is not null
