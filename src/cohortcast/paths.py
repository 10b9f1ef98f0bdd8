"""Where the dbt project, the example and the user's dataset are."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent


def project_folder() -> Path:
    """The dbt project: inside the package in a wheel, else the root of the clone."""
    bundled = _PACKAGE / "project"
    return bundled if bundled.is_dir() else _PACKAGE.parents[1]


def example_folder() -> Path:
    return project_folder() / "example"


def dataset_folder() -> Path:
    """The folder named by COHORTCAST_DATA, else the example."""
    named = os.environ.get("COHORTCAST_DATA")
    return Path(named).expanduser() if named else example_folder()


def write_ahead_log(db: Path) -> Path:
    return db.with_name(db.name + ".wal")
