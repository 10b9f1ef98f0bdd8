-- What meets each target of total fertility or life expectancy.
{{ target_factors(before_targets(ref('rates__age_groups'))) }}
