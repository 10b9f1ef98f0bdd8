-- Modified-race totals for the base population.
{{ people_by_cell(ref('stg_race_controls'), 'race') }}
