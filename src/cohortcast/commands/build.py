"""The commands `build` and `check`."""

import json
import tempfile
from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import Any

import duckdb
import yaml

from cohortcast.commands import run_dbt as dbt
from cohortcast.commands import summary
from cohortcast.commands.console import err, say
from cohortcast.commands.progress import progress
from cohortcast.commands.working_copy import WORKING_NAME, working_copy
from cohortcast.errors import CohortcastError
from cohortcast.garbage import collect_rarely
from cohortcast.interrupts import stop_if_interrupted
from cohortcast.paths import example_folder
from cohortcast.rebuild import cache, hashes
from cohortcast.rebuild.plan import Node, needed_for, with_settings
from cohortcast.simulation.kernel_cache import compiling_ahead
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
    settings = json.loads(json.dumps(settings, default=str))
    program = hashes.program_hash(dbt.project_folder(), settings.get("methods"))
    lasting = repr({name: value for name, value in settings.items() if name != "replace"})
    wanted = cache.Record(program, lasting, hashes.data_hash(data), hashes.warehouse_hash(db))
    source = "the example, an invented state" if data.resolve() == example_folder() else data
    needs_dbt = is_full or settings.get("register_area")
    last = cache.load_record(db)
    if not needs_dbt and last == wanted and cache.load_plan(program):
        say(f"{db} is up to date with {source}. --full builds it again.")
    else:
        is_whole = not last or (last.program, last.warehouse) != (program, wanted.warehouse)
        with working_copy(db) as copy, _head_start(settings):
            try:
                if needs_dbt or not _run_plan(program, data.resolve(), copy, settings, is_whole):
                    _keep_plan(program, dbt.run_dbt(["build"], data.resolve(), copy, settings))
            except CohortcastError as error:
                if not db.exists():
                    raise
                raise CohortcastError(f"{error}\n{db} is unchanged.") from error
        # A file that was saved during the build may or may not have been read.
        files = wanted.data if wanted.data == hashes.data_hash(data) else ""
        cache.save_record(db, replace(wanted, data=files, warehouse=hashes.warehouse_hash(db)))
        say(f"Built {db} from {source}.")
    with open_warehouse(db) as connection:
        summary.show_build(connection)


def check(data: Path, settings: dict[str, object]) -> None:
    """Only the methods know what they need, so try them on a scratch warehouse, at least cost."""
    _require_folder(data)
    settings = json.loads(json.dumps({"runs": 1, "backtests": False, **settings}, default=str))
    shown = ["method_status", "derived_status", "data_quality", "input_files"]
    program = hashes.program_hash(dbt.project_folder(), settings.get("methods"))
    scratch = tempfile.TemporaryDirectory(prefix="cohortcast-", ignore_cleanup_errors=True)
    with scratch as folder, _head_start(settings):
        db = Path(folder) / WORKING_NAME
        if not _run_plan(program, data.resolve(), db, settings, is_whole=True, models=shown):
            command = ["build", "--select", *(f"+{model}" for model in shown)]
            # Only the tests whose models are all among these.
            command += ["--indirect-selection", "buildable"]
            dbt.run_dbt(command, data.resolve(), db, settings)
        say(f"{data} has no faults.")
        with duckdb.connect(db) as connection:
            summary.show_check(connection)


def _run_plan(
    program: str,
    data: Path,
    db: Path,
    settings: dict[str, object],
    is_whole: bool,
    models: list[str] | None = None,
) -> bool:
    """Whether that did it. Any failure but the user's is left for dbt to meet and to explain."""
    collect_rarely()
    from cohortcast.rebuild.run import FaultyDatasetError, run_plan

    try:
        plan = _find_plan(program, settings)
        if not plan:
            return False
        plan = needed_for(plan, models) if models else plan
        if not is_whole:
            err.print("Keeping the steps that no change reaches")
        with progress() as steps:
            steps.expect(len(plan))
            run_plan(plan, dbt.project_folder(), data, db, is_whole, steps.start)
    except FaultyDatasetError as error:
        raise CohortcastError(dbt.shorten(str(error))) from error
    except CohortcastError:
        raise
    except Exception:
        stop_if_interrupted()
        return False
    return True


def _find_plan(program: str, settings: dict[str, object]) -> list[Node]:
    """The kept plan or a new one, for these settings. Nothing, if only dbt can run the project."""
    from cohortcast.rebuild.compiled import is_unsteady
    from cohortcast.rebuild.macros import settings_sql

    project = dbt.project_folder()
    plan = cache.load_plan(program)
    if plan == [] or (plan is None and is_unsteady(project)):
        return []
    # First, so that a wrong setting is told at once.
    code = settings_sql(project, settings)
    plan = plan or _keep_plan(program, dbt.compile_project(settings.get("methods")))
    return with_settings(plan, code)


def _keep_plan(program: str, nodes: list[Any]) -> list[Node]:
    from cohortcast.rebuild.compiled import plan_of

    plan = plan_of(nodes, dbt.project_folder())
    cache.save_plan(program, plan)
    return plan


def _head_start(settings: dict[str, object]) -> AbstractContextManager[None]:
    """The simulation's kernel takes as long to compile as dbt to start, and each uses one core."""
    methods = settings.get("methods")
    simulates = methods is None or "microsimulation" in str(methods)
    return compiling_ahead() if simulates and not settings.get("scheduler") else nullcontext()


def _require_folder(data: Path) -> None:
    if not data.is_dir():
        raise CohortcastError(
            f"{data} is not a folder; expected a dataset folder, as `cohortcast fetch` or "
            "`cohortcast init` makes."
        )
