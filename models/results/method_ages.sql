-- Every method's localities by age and sex, for every launch.
{{ union_outputs('ages') }}
