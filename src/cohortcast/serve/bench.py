"""One dataset folder and its warehouse, as the workbench previews, saves and undoes edits.

The folder is the only truth. A save writes the file first and then builds, so a kill at any moment
leaves a whole file and a whole warehouse, and the next start brings the two together.
"""

import os
import shutil
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import duckdb

from cohortcast.build import profile, readings, state
from cohortcast.build.plan import Node, needed_for
from cohortcast.build.run import Executor
from cohortcast.build.scope import Scope
from cohortcast.build.update import Project, changed_sources, update
from cohortcast.errors import CohortcastError
from cohortcast.hashing import value_hash
from cohortcast.output import replacing
from cohortcast.readers.dataset import Dataset, Reading
from cohortcast.serve.edits import EDITED, Draft, Edit, describe, draft_of
from cohortcast.serve.errors import ConflictError, RowError
from cohortcast.serve.preview import preview
from cohortcast.warehouse import open_warehouse, recipe

# The same settings may be spelled otherwise than on the command line.
_SETTINGS = '"raw"."settings"'


class Saved(NamedTuple):
    """A file's content before and after a save. None stands for no file."""

    path: Path
    before: bytes | None
    after: bytes | None


class Workbench:
    def __init__(self, project: Project, data: Path, db: Path) -> None:
        self.project, self.data, self.db = project, data, db
        self.saves: list[Saved] = []
        # The share of the build under way that is done.
        self.progress: float | None = None
        self._lock = threading.RLock()
        # What is known of the warehouse holds for as long as it has this hash.
        self._seen: str | None = None
        self._settings: dict[str, object] = {}
        self._known: dict[str, Reading] = {}

    def status(self) -> dict[str, Any]:
        """Cheap enough to ask for every second. A change in either hash means a changed file."""
        files = [
            (p.name, p.stat().st_mtime_ns)
            for p in sorted(self.data.glob("[!.~]*.*"))
            if p.exists() and p != self.db
        ]
        return {
            "warehouse": state.warehouse_hash(self.db),
            "dataset": value_hash(files),
            "progress": self.progress,
            "undo": self.saves[-1].path.name if self.saves else None,
        }

    def steering(self) -> dict[str, Any]:
        """The rows that can be edited, and whether the warehouse has been built from them."""
        with self._lock:
            dataset = self._dataset()
            record = state.load_record(self.db, self.project.program)
            return {
                "tables": {table: describe(self.data, dataset, table) for table in EDITED},
                "is_built": bool(
                    record
                    and not changed_sources(self.project.plan, dataset, record).keys() - {_SETTINGS}
                ),
            }

    def preview(self, edit: Edit) -> dict[str, Any]:
        with self._lock, self._tried(edit) as (draft, dataset, connection):
            changes = self._changes(dataset)
            # The row's cells as the build reads them, which may spell its scenario otherwise.
            rows = dataset.table(edit.table).to_pylist() if edit.cells else []
            where = (draft.path.name, draft.row)
            cells = next(
                (r for r in rows if (r["source_file"], r["source_row"]) == where), draft.cells
            )
            scenario = cells.get("scenario") or "baseline"
            found = preview(
                connection, self.project.plan, dataset, changes, cells.get("area_id", ""), scenario
            )
            return found | {"scenario": scenario}

    def save(self, edit: Edit) -> None:
        with self._lock:
            with self._tried(edit) as (draft, dataset, connection):
                gate = needed_for(self.project.plan, ["input_gate"], with_tests=False)
                Executor(connection, gate, dataset.table).run_changes(self._changes(dataset))
                saved = Saved(self.data / draft.path.name, draft.before, draft.path.read_bytes())
            self._apply(saved)
            self.saves.append(saved)

    def undo(self) -> None:
        with self._lock:
            if not self.saves:
                raise CohortcastError("There is nothing to undo.")
            path, before, after = self.saves[-1]
            self._apply(Saved(path, after, before))
            self.saves.pop()

    def rebuild(self) -> None:
        def follow(_: Node) -> None:
            self.progress = (self.progress or 0) + 0.9 / len(self.project.plan)

        with self._lock:
            self._notice()
            self.progress = 0
            try:
                update(self.project, self.data, self.db, self._settings, follow)
            finally:
                self.progress = None

    def _apply(self, change: Saved) -> None:
        _replace(change)
        try:
            self.rebuild()
        except CohortcastError:
            _replace(Saved(change.path, change.after, change.before))
            raise

    @contextmanager
    def _tried(self, edit: Edit) -> Iterator[tuple[Draft, Dataset, duckdb.DuckDBPyConnection]]:
        """The dataset as the edit would leave it, and the warehouse, which stays as it is."""
        with TemporaryDirectory(prefix="cohortcast-") as scratch:
            draft = draft_of(edit, self.data, self._dataset(), Path(scratch))
            dataset = Dataset(self.data, self._settings, self._known, {draft.path.name: draft.path})
            with closing(profile.connect(self.project.folder, self.db, "read_only")) as connection:
                try:
                    yield draft, dataset, connection
                except ConflictError:
                    raise
                except CohortcastError as error:
                    columns = list(edit.cells or ())
                    raise RowError.from_build(error, draft.path.name, draft.row, columns) from error

    def _changes(self, dataset: Dataset) -> dict[str, Scope]:
        record = state.load_record(self.db, self.project.program)
        if record is None:
            raise ConflictError("Another program has changed the warehouse. Rebuild it first.")
        return changed_sources(self.project.plan, dataset, record)

    def _dataset(self) -> Dataset:
        self._notice()
        dataset = Dataset(self.data, self._settings, self._known)
        self._known = dataset.readings
        return dataset

    def _notice(self) -> None:
        """Take up what the last build was told on its command line, whoever ran it."""
        if (seen := state.warehouse_hash(self.db)) == self._seen or not self.db.exists():
            return
        with open_warehouse(self.db) as connection:
            self._settings = _given_settings(connection)
        if not self._known and state.load_record(self.db, self.project.program):
            with closing(profile.connect(self.project.folder, self.db, "read_only")) as connection:
                self._known = readings.load(connection)
        self._seen = seen


def _given_settings(connection: duckdb.DuckDBPyConnection) -> dict[str, object]:
    with suppress(duckdb.CatalogException, duckdb.BinderException):
        given = connection.sql("""
            select name, items, is_list from checks.stg_settings
            where source_file is null and name <> 'replace' order by precedence
        """).fetchall()
        return {name: items if is_list or not items else items[0] for name, items, is_list in given}
    # An earlier release kept only the settings that held, so take those that choose what is built.
    held = recipe(connection).settings
    return {k: held[k] for k in ("regions", "methods", "as_of", "horizon_year") if held.get(k)}


def _replace(change: Saved) -> None:
    """Only a file that is as it was last seen."""
    path = change.path.resolve()
    if (path.read_bytes() if path.exists() else None) != change.before:
        raise ConflictError(f"{path.name} was changed outside this page, so it was left as it is.")
    if change.after is None:
        path.unlink()
        return
    with replacing(path) as draft, draft.open("wb") as file:
        file.write(change.after)
        file.flush()
        os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, draft)
