-- What meets each target of total fertility or life expectancy.
{{ target_factors(ref('cohort_component__rates')) }}
