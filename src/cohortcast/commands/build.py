"""The commands `build` and `check`."""

import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import duckdb
import yaml

from cohortcast.commands import run_dbt as dbt
from cohortcast.commands import summary
from cohortcast.commands.console import err, say
from cohortcast.commands.working_copy import WORKING_NAME, working_copy
from cohortcast.errors import CohortcastError
from cohortcast.paths import example_folder, project_folder
from cohortcast.rebuild import record
from cohortcast.rebuild.plan import Node, plan_of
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


def build(data: Path, db: Path, settings: dict[str, object], is_full: bool = False) -> None:
    _require_folder(data)
    recipe, files = record.recipe_hash(project_folder(), settings), record.data_hash(data)
    source = "the example, an invented state" if data.resolve() == example_folder() else data
    last = None if is_full or settings.get("register_area") else record.load(db)
    if last and (last.recipe, last.warehouse) != (recipe, record.warehouse_hash(db)):
        last = None
    if last and last.data == files:
        say(f"{db} is up to date with {source}. --full builds it again.")
    else:
        with working_copy(db) as copy:
            try:
                plan = _update(last.plan if last else [], data.resolve(), copy, settings)
            except CohortcastError as error:
                if not db.exists():
                    raise
                raise CohortcastError(f"{error}\n{db} is unchanged.") from error
        # A file that was saved during the build may or may not have been read.
        files = files if files == record.data_hash(data) else ""
        record.save(db, record.Record(recipe, files, record.warehouse_hash(db), plan))
        say(f"Built {db} from {source}.")
    with open_warehouse(db) as connection:
        summary.show_build(connection)


def _update(plan: list[Node], data: Path, copy: Path, settings: dict[str, object]) -> list[Node]:
    if plan:
        from cohortcast.rebuild.run import run_plan

        err.print("Building what the changed files affect")
        # dbt meets the same fault, and explains it.
        with suppress(Exception):
            run_plan(plan, project_folder(), data, copy)
            return plan
    return plan_of(dbt.run_dbt(["build"], data, copy, settings))


def check(data: Path, settings: dict[str, object]) -> None:
    """Only the methods know what they need, so try them on a scratch warehouse, at least cost."""
    _require_folder(data)
    with tempfile.TemporaryDirectory(prefix="cohortcast-") as folder:
        db = Path(folder) / WORKING_NAME
        shown = ["method_status", "derived_status", "data_quality", "input_files"]
        command = ["build", "--select", *(f"+{model}" for model in shown)]
        # Only the tests whose models are all among these.
        command += ["--indirect-selection", "buildable"]
        dbt.run_dbt(command, data.resolve(), db, {"runs": 1, "backtests": False, **settings})
        say(f"{data} has no faults.")
        with duckdb.connect(db) as connection:
            summary.show_check(connection)


def _require_folder(data: Path) -> None:
    if not data.is_dir():
        raise CohortcastError(
            f"{data} is not a folder; expected a dataset folder, as `cohortcast fetch` or "
            "`cohortcast init` makes."
        )
