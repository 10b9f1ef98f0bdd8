-- What meets each target of total fertility or life expectancy.
{{ target_factors(ref('rates__age_groups')) }}
