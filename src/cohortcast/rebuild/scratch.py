"""Open a build's copy of the warehouse as dbt would, but with no care for a crash.

The copy is flushed once, before it takes the warehouse's place.
"""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb
import jinja2
import yaml

from cohortcast.warehouse import sql_text


def variables(db: Path) -> dict[str, str]:
    """What `profiles.yml` must be told of a copy."""
    return {"COHORTCAST_DB": str(db), "COHORTCAST_FSYNC": "none"}


def profile(project: Path) -> Any:
    template = jinja2.Template((project / "profiles.yml").read_text(encoding="utf-8"))
    environment = {**os.environ, **variables(Path())}
    profiles = yaml.safe_load(template.render(env_var=environment.get))["cohortcast"]
    return profiles["outputs"][profiles["target"]]


@contextmanager
def connect(db: Path, profile: Any) -> Iterator[duckdb.DuckDBPyConnection]:
    """`db` is the catalog `cohortcast`. What is written reaches it for sure only at a clean end."""
    config = profile["config_options"] | {"temp_directory": f"{db}.tmp"}
    with duckdb.connect(config=config) as connection:
        for name, value in profile.get("settings", {}).items():
            connection.execute(f"set {name} = ?", [value])
        connection.execute(f"attach {sql_text(db)} as cohortcast (recovery_mode no_wal_writes)")
        connection.execute("use cohortcast")
        yield connection
        connection.execute("checkpoint")
