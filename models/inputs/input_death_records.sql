-- One row per death.
{{ vital_records(ref('stg_death_records')) }}
