-- Births by the mother's age.
{{ events_by_age('births', 'mother_age') }}
