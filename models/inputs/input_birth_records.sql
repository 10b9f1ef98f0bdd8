-- One row per birth.
{{ vital_records(ref('stg_birth_records')) }}
