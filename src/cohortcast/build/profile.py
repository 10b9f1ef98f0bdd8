"""Open a warehouse with the options of dbt's profile, as the catalog `cohortcast`."""

import os
from pathlib import Path

import duckdb
import jinja2
import yaml

from cohortcast.warehouse import sql_text


def variables(db: Path) -> dict[str, str]:
    """What `profiles.yml` must be told of a copy, which is flushed once, when it is finished."""
    return {"COHORTCAST_DB": str(db), "COHORTCAST_FSYNC": "none"}


def connect(
    project: Path, db: Path, options: str = "recovery_mode no_wal_writes"
) -> duckdb.DuckDBPyConnection:
    """What is written reaches the file only at a `checkpoint`."""
    template = jinja2.Template((project / "profiles.yml").read_text(encoding="utf-8"))
    profiles = yaml.safe_load(template.render(env_var={**os.environ, **variables(Path())}.get))
    profile = profiles["cohortcast"]["outputs"][profiles["cohortcast"]["target"]]
    connection = duckdb.connect(config=profile["config_options"] | {"temp_directory": f"{db}.tmp"})
    for name, value in profile["settings"].items():
        connection.execute(f"set {name} = ?", [value])
    # DuckDB would take a Python variable for a missing table of the same name.
    connection.execute("set global python_enable_replacements = false")
    connection.execute("pragma disable_checkpoint_on_shutdown")
    connection.execute(f"attach {sql_text(db)} as cohortcast ({options}); use cohortcast")
    return connection
