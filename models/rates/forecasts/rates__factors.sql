-- What meets each target of total fertility or life expectancy.
{{ config(tags=['by_scenario']) }}

{{ target_factors(before_targets(ref('rates__age_groups'))) }}
