-- The method is bottom-up: a region is the sum of its localities.
{{ all_levels(ref('cohort_component__ages')) }}
