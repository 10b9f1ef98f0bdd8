"""Clear a warehouse of the steps that an earlier release made. Nothing of the user's is touched."""

from pathlib import Path

import duckdb
import yaml

from cohortcast.warehouse import quoted

# What `cohortcast build` keeps of the files that it read. Any other build would leave it stale.
READINGS = "checks.readings"


def drop_retired_steps(connection: duckdb.DuckDBPyConnection, checks: str, steps: set[str]) -> None:
    """checks: the schema of the table `built_steps`, in which the last build listed its steps."""

    def names(sql: str) -> set[str]:
        return {name for (name,) in connection.execute(sql).fetchall()}

    here = "where database_name = current_database()"
    present = names(f"select schema_name || '.' || table_name from duckdb_tables() {here}")
    if f"{checks}.built_steps" in present:
        recorded = names(f"from {quoted(checks)}.built_steps") | {READINGS}
    else:
        is_first_release = checks == "checks" and "checks.input_gate" in present
        recorded = _first_release_steps() if is_first_release else set()
    retired = (recorded & present) - steps
    for step in retired:
        connection.execute(f"drop table {'.'.join(map(quoted, step.split('.', 1)))}")
    emptied = _schemas(retired) - _schemas((present - retired) | steps)
    for kind in ("views", "functions", "sequences", "types") if emptied else ():
        emptied -= names(f"select schema_name from duckdb_{kind}() {here}")
    for schema in emptied:
        connection.execute(f"drop schema {quoted(schema)}")


def _schemas(steps: set[str]) -> set[str]:
    return {step.partition(".")[0] for step in steps}


def _first_release_steps() -> set[str]:
    listed = yaml.safe_load(Path(__file__).with_name("first_release_steps.yml").read_bytes())
    return {start + name for start, names in listed.items() for name in names}
