"""Bring a warehouse up to date with a dataset."""

import math
from collections.abc import Callable, Container, Mapping
from contextlib import closing
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import duckdb

from cohortcast.build import profile, readings, state
from cohortcast.build.fresh_file import move_to_new_file
from cohortcast.build.plan import Node, Plan
from cohortcast.build.progress import progress
from cohortcast.build.run import Executor
from cohortcast.build.scope import EVERYTHING, Scope
from cohortcast.build.working_copy import WorkingCopy, working_copy
from cohortcast.paths import project_folder
from cohortcast.readers.dataset import Dataset, Reading

# Edits may make a file this many times as large before it is written anew.
MOST_GROWTH = 1.25


@dataclass
class Project:
    """The dbt project, with its plan."""

    folder: Path = field(default_factory=project_folder)

    @cached_property
    def program(self) -> str:
        return state.program_hash(self.folder)

    @cached_property
    def plan(self) -> Plan:
        """Raises NeedsDbtError if the executor cannot run the project."""
        plan = state.load_plan(self.program)
        if plan is None:
            from cohortcast.build.dbt import compile_plan

            plan = compile_plan(self.folder)
            state.save_plan(self.program, plan)
        return plan


def update(
    project: Project,
    data: Path,
    db: Path,
    settings: Mapping[str, object],
    follow: Callable[[Node], None] | None = None,
) -> bool:
    """Run all or what has changed, in a copy that then takes its place. Whether anything had."""
    with (
        working_copy(db) as copy,
        closing(profile.connect(project.folder, copy.path)) as connection,
    ):
        record, plan = state.load_record(db, project.program), project.plan
        known = readings.load(connection) if record else {}
        dataset = Dataset(data, settings, known)
        with progress(len(plan)) as steps:
            executor = Executor(connection, plan, dataset.table, follow=follow or steps.follow)
            if record is None:
                executor.run_all()
            else:
                executor.run_changes(changed_sources(plan, dataset, record))
                if not executor.write_changes():
                    copy.discard()
                    return False
        readings.save(connection, dataset.readings, known)
        if record is None or _has_lost_text(dataset, known, record):
            most_bytes = 0 if db.exists() else math.inf
        else:
            most_bytes = MOST_GROWTH * record.fresh_size
        is_fresh = _finish(connection, copy, most_bytes, plan)
    fresh_size = db.stat().st_size if is_fresh or record is None else record.fresh_size
    state.save_record(db, project.program, dataset.hashes, fresh_size)
    return True


def update_with_dbt(project: Project, data: Path, db: Path, settings: Mapping[str, object]) -> None:
    from cohortcast.build.dbt import dbt_build

    # Before dbt reads the files, so that one that is saved meanwhile counts as changed next time.
    hashes = Dataset(data, settings).hashes
    with working_copy(db) as copy:
        dbt_build(project.folder, data, copy.path, settings)
        with closing(profile.connect(project.folder, copy.path)) as connection:
            _finish(connection, copy, 0 if db.exists() else math.inf, ())
    state.save_record(db, project.program, hashes, db.stat().st_size)


def changed_sources(plan: Plan, dataset: Dataset, record: state.Record) -> dict[str, Scope]:
    sources = (node for node in plan.values() if node.kind == "source")
    hashes = dataset.hashes
    return {n.key: EVERYTHING for n in sources if hashes[n.name] != record.sources[n.name]}


def _has_lost_text(dataset: Dataset, known: dict[str, Reading], record: state.Record) -> bool:
    """Whether the user may have deleted any. A setting may be text too."""
    is_as_set = record.sources["settings"] == dataset.hashes["settings"]
    return not known or not is_as_set or readings.has_deletions(dataset.readings, known)


def _finish(
    connection: duckdb.DuckDBPyConnection, copy: WorkingCopy, most_bytes: float, own: Container[str]
) -> bool:
    """Whether the copy was too large, and was written anew."""
    if most_bytes:
        connection.execute("checkpoint cohortcast")
        if copy.path.stat().st_size <= most_bytes:
            return False
    copy.path = copy.path.with_stem("fresh")
    move_to_new_file(connection, copy.path, own)
    return True
