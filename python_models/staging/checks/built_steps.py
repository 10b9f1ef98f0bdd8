"""Drops the steps that the last build recorded and this one lacks, and records this one's."""

from typing import Any

from cohortcast.retired_steps import drop_retired_steps


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="table", tags=["reads_only_refs"])
    steps = dbt.ref("project_steps").to_arrow_table()
    drop_retired_steps(session, dbt.this.schema, set(steps["step"].to_pylist()))
    return steps
