-- The baseline, and each scenario named in the overrides.
select 'baseline' as scenario
union distinct
select scenario from {{ ref('input_overrides') }}
