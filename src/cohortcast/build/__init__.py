"""Build a warehouse by running the SQL that dbt compiled, or only what a change reaches."""
