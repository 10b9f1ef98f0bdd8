"""The commands `build` and `check`."""

import tempfile
from collections.abc import Sequence
from pathlib import Path

import duckdb
import yaml

from cohortcast.commands import summary
from cohortcast.commands.console import say
from cohortcast.commands.run_dbt import run_dbt
from cohortcast.commands.working_copy import WORKING_NAME, working_copy
from cohortcast.errors import CohortcastError
from cohortcast.paths import example_folder
from cohortcast.warehouse import open_warehouse


def read_settings(text: str | None, regions: Sequence[str]) -> dict[str, object]:
    """The dbt vars given as YAML, with the regions of the command line."""
    expected = "expected YAML such as '{horizon_year: 2040, methods: [ensemble]}'"
    try:
        settings = yaml.safe_load(text or "") or {}
    except (yaml.YAMLError, ValueError) as error:
        raise CohortcastError(
            f"--vars cannot be read ({str(error).splitlines()[0]}); {expected}"
        ) from error
    if not isinstance(settings, dict):
        raise CohortcastError(f"--vars is {text}; {expected}")
    if regions:
        settings["regions"] = list(regions)
    elif settings.get("regions") is not None:
        # Read again as text, because YAML takes the id 010 for the number 8.
        settings["regions"] = yaml.load(text or "", yaml.BaseLoader)["regions"]
    return settings


def build(data: Path, db: Path, settings: dict[str, object]) -> None:
    _require_folder(data)
    with working_copy(db) as copy:
        try:
            run_dbt(["build"], data.resolve(), copy, settings)
        except CohortcastError as error:
            if not db.exists():
                raise
            raise CohortcastError(f"{error}\n{db} is unchanged.") from error
    is_example = data.resolve() == example_folder()
    say(f"Built {db} from {'the example, an invented state' if is_example else data}.")
    with open_warehouse(db) as connection:
        summary.show_build(connection)


def check(data: Path, settings: dict[str, object]) -> None:
    """Only the methods know what they need, so try them on a scratch warehouse, at least cost."""
    _require_folder(data)
    with tempfile.TemporaryDirectory(prefix="cohortcast-") as folder:
        db = Path(folder) / WORKING_NAME
        shown = ["method_status", "derived_status", "data_quality", "input_files"]
        command = ["build", "--select", *(f"+{model}" for model in shown)]
        # Only the tests whose models are all among these.
        command += ["--indirect-selection", "buildable"]
        run_dbt(command, data.resolve(), db, {"runs": 1, "backtests": False, **settings})
        say(f"{data} has no faults.")
        with duckdb.connect(db) as connection:
            summary.show_check(connection)


def _require_folder(data: Path) -> None:
    if not data.is_dir():
        raise CohortcastError(
            f"{data} is not a folder; expected a dataset folder, as `cohortcast fetch` or "
            "`cohortcast init` makes."
        )
