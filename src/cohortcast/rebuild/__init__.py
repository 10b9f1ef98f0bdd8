"""Build without waiting for dbt, by running the SQL that it compiled for an earlier build."""
