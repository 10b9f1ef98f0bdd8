-- Deaths by sex and age.
{{ events_by_age('deaths', 'age', by_sex=true) }}
