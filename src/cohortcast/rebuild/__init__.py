"""Rebuild only what changed, by running the SQL that dbt compiled for the last whole build."""
