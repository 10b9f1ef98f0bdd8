-- Each projection's median age, dependency ratios and growth.
{{ config(tags=['by_scenario', 'by_area']) }}

{{ age_indicators('area_id', ref('whole_totals'), ref('rounded_ages'), ref('ranges__areas')) }}
