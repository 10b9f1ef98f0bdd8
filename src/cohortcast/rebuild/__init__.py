"""Build without waiting for dbt, by running the SQL that it compiled once."""
