"""The commands `build` and `check`."""

import tempfile
from collections.abc import Sequence
from contextlib import AbstractContextManager, closing, nullcontext
from pathlib import Path

import yaml

from cohortcast.build import profile
from cohortcast.build.manifest import NeedsDbtError
from cohortcast.build.plan import needed_for
from cohortcast.build.progress import progress
from cohortcast.build.run import Executor
from cohortcast.build.update import Project, update, update_with_dbt
from cohortcast.build.working_copy import WORKING_NAME
from cohortcast.commands import summary
from cohortcast.console import err, say
from cohortcast.errors import CohortcastError
from cohortcast.garbage import collect_rarely
from cohortcast.paths import example_folder
from cohortcast.readers.dataset import Dataset
from cohortcast.simulation.kernel_cache import compiling_ahead
from cohortcast.warehouse import open_warehouse

CHECKED = ("method_status", "derived_status", "data_quality", "input_files")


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
    require_folder(data)
    collect_rarely()
    project, is_changed = Project(), True
    try:
        with _head_start(settings):
            if is_full or _needs_dbt(project):
                update_with_dbt(project, data.resolve(), db, settings)
            else:
                is_changed = update(project, data.resolve(), db, settings)
    except CohortcastError as error:
        if not db.exists() or str(db) in str(error):
            raise
        raise CohortcastError(f"{error}\n{db} is unchanged.") from error
    source = "the example, an invented state" if data.resolve() == example_folder() else data
    if is_changed:
        say(f"Built {db} from {source}.")
    else:
        say(f"{db} is up to date with {source}. --full builds it again.")
    with open_warehouse(db) as connection:
        summary.show_build(connection)


def check(data: Path, settings: dict[str, object]) -> None:
    """Only the methods know what they need, so try them on a scratch warehouse, at least cost."""
    require_folder(data)
    collect_rarely()
    project, settings = Project(), {"runs": 1, "backtests": False, **settings}
    scratch = tempfile.TemporaryDirectory(prefix="cohortcast-", ignore_cleanup_errors=True)
    with scratch as folder, _head_start(settings):
        db = Path(folder) / WORKING_NAME
        if needs_dbt := _needs_dbt(project):
            update_with_dbt(project, data.resolve(), db, settings)
        with closing(profile.connect(project.folder, db)) as connection:
            if not needs_dbt:
                plan = needed_for(project.plan, CHECKED)
                with progress(len(plan)) as steps:
                    tables = Dataset(data.resolve(), settings).table
                    Executor(connection, plan, tables, follow=steps.follow).run_all()
            say(f"{data} has no faults.")
            summary.show_check(connection)


def _needs_dbt(project: Project) -> bool:
    try:
        return not project.plan
    except NeedsDbtError as reason:
        err.print(f"dbt builds all of this project, since {reason}.", soft_wrap=True)
        return True


def _head_start(settings: dict[str, object]) -> AbstractContextManager[None]:
    """The simulation's kernel takes as long to compile as dbt to start, and each uses one core."""
    methods = settings.get("methods")
    simulates = methods is None or "microsimulation" in str(methods)
    return compiling_ahead() if simulates and not settings.get("scheduler") else nullcontext()


def require_folder(data: Path) -> None:
    if not data.is_dir():
        raise CohortcastError(
            f"{data} is not a folder; expected a dataset folder, as `cohortcast fetch` or "
            "`cohortcast init` makes."
        )
