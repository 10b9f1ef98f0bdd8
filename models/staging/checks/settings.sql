-- One row: every setting, checked, with its default where none was given.
select {{ checked_settings() }}
