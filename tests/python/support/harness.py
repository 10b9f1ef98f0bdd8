"""Ways to build a warehouse in a test. All but `dbt` and `dbt_build` use the one executor."""

import csv
import json
import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

import duckdb
import pytest
from filelock import FileLock

from cohortcast.build.plan import ALWAYS, TEMPORARY, needed_for
from cohortcast.build.run import Executor
from cohortcast.build.scope import EVERYTHING
from cohortcast.build.update import Project, update
from cohortcast.hashing import file_hash, value_hash
from cohortcast.readers.dataset import Dataset

ROOT = Path(__file__).resolve().parents[3]
EXAMPLE = ROOT / "example"
SHARED = ROOT.parent / "shared" / "data"
KEPT = ROOT / "target" / "pytest"
ALL_BUT_MICROSIMULATION = ["hamilton_perry", "ratio_correlation", "cohort_component", "ensemble"]
SQL_FOLDERS = ("analyses", "models", "python_models", "macros", "seeds", "tests")
# These only gather the methods' rows for the data tests.
GATHERING = ("method_totals", "method_reports", "forecast__cell_sources")
# Those of the test that is running.
markers = set()


@dataclass
class Warehouse:
    connection: duckdb.DuckDBPyConnection
    path: Path | None = None
    failed_tests: list[str] = field(default_factory=list)

    def rows(self, sql, *parameters):
        return self.connection.execute(sql, parameters).fetchall()

    def value(self, sql, *parameters):
        [(value,)] = self.rows(sql, *parameters)
        return value

    def frame(self, sql, *parameters):
        return self.connection.execute(sql, parameters).df()

    def marts(self):
        listed = "from information_schema.tables where table_schema = 'main'"
        return self.value(f"select list(table_name order by table_name) {listed}")

    def save(self, path):
        """A replay as a file, for the commands that read one."""
        self.rows(f"attach '{path}' as saved; copy from database cohortcast to saved; detach saved")
        return path

    def rerun(self, *models, **settings):
        """Make these models again, under settings that hold for this call only."""
        changes = ", ".join(f'"{name}" = ${name}' for name in settings)
        self.rows("create or replace temp table usual as from checks.settings")
        self.connection.execute(f"update checks.settings set {changes}", settings)
        try:
            some = {node(name).key: node(name) for name in models}
            Executor(self.connection, some, None, threads=1).run_all()
        finally:
            self.rows("create or replace table checks.settings as from usual")

    @contextmanager
    def damaged(self, sql):
        """Run statements that change steps, and undo them afterwards."""
        tables = set(re.findall(r"(?:update|delete from|insert into) (\S+\.[^\s;]+)", sql))
        for number, table in enumerate(tables):
            self.rows(f"create or replace temp table sound_{number} as from {table}")
        try:
            self.rows(sql)
            yield
        finally:
            for number, table in enumerate(tables):
                self.rows(f"create or replace table {table} as from sound_{number}")

    def tests_failed_by(self, damages, among=None):
        """The data tests that fail after SQL on each model's `{table}`, which is then undone."""
        tables = {node(name).key: sql for name, sql in damages.items()}
        names = 'select format(\'"{}"."{}"\', schema_name, table_name) from duckdb_tables()'
        built = {name for (name,) in self.rows(names)}
        checks = {
            key: each
            for key, each in stored_plan().items()
            if built.issuperset(each.reads)
            and ALWAYS not in each.tags
            and (each.name in (among or [each.name]) if each.kind == "test" else key in built)
            and (each.kind == "test" or (each.name in GATHERING and key not in tables))
        }
        failed = []
        with self.damaged("; ".join(sql.replace("{table}", key) for key, sql in tables.items())):
            executor = Executor(self.connection, checks, None, threads=1, failed_tests=failed)
            executor.run_changes(dict.fromkeys(tables, EVERYTHING))
        return set(failed)


def shared(name):
    """A file or folder of the real data, which is not part of the project."""
    assert "real_data" in markers, "a test that reads the real data needs the marker real_data"
    if not (SHARED / name).exists():
        pytest.skip(f"the real data is absent: ../shared/data/{name}")
    return SHARED / name


def write_dataset(folder, **tables):
    """Write each table as CSV, from text, or from rows that are dicts or follow a header."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in tables.items():
        with (folder / f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
            if isinstance(rows, str):
                file.writelines(line.strip() + "\n" for line in rows.strip().splitlines())
            elif isinstance(rows[0], dict):
                writer = csv.DictWriter(file, list(dict.fromkeys(k for r in rows for k in r)))
                writer.writeheader()
                writer.writerows(rows)
            else:
                csv.writer(file).writerows(rows)
    return folder


def copy_dataset(source, folder, **tables):
    """Link a dataset's files into a folder, with some tables replaced, or removed by None."""
    folder.mkdir(parents=True, exist_ok=True)
    for path in source.iterdir():
        if path.stem not in tables:
            (folder / path.name).symlink_to(path)
    return write_dataset(folder, **{k: v for k, v in tables.items() if v is not None})


@cache
def project():
    """dbt compiles it once for all tests, and the plan is kept until the project changes."""
    compiled = Project(ROOT)
    KEPT.mkdir(parents=True, exist_ok=True)
    with FileLock(KEPT / "plan.lock"):
        assert compiled.plan
    return compiled


@cache
def stored_plan():
    """The plan, with every step stored, as dbt does, so that a test can read it."""
    return {
        key: replace(each, tags=[tag for tag in each.tags if tag != TEMPORARY])
        for key, each in project().plan.items()
    }


def node(name):
    """A model or a data test."""
    [found] = (n for n in stored_plan().values() if n.name == name and n.kind != "source")
    return found


def compiled(name):
    return node(name).code


def replay(data, methods=None, settings=None, upto=None, after=None, before=""):
    """Run the plan in memory. A failed data test is listed, and stops nothing.

    upto: the models to build, with all that they need. Default: everything.
    after: SQL to run straight after a model, by the model's name.
    before: SQL to run first, such as makes the marts of an earlier build.
    """
    plan = needed_for(stored_plan(), [node(name).name for name in upto]) if upto else stored_plan()
    for name, sql in (after or {}).items():
        plan = plan | {node(name).key: replace(node(name), after=sql)}
    # On small tables a second thread costs a quarter more, and the other core is busy anyway.
    connection = duckdb.connect(config={"threads": 1})
    connection.execute("attach ':memory:' as cohortcast; use cohortcast; " + before)
    warehouse = Warehouse(connection)
    dataset = Dataset(Path(data), {**({"methods": methods} if methods else {}), **(settings or {})})
    Executor(connection, plan, dataset.table, 1, failed_tests=warehouse.failed_tests).run_all()
    connection.execute("detach pending")
    return warehouse


def build(data, **settings):
    """What `cohortcast build` makes, once for all tests. Read-only."""

    def make(folder):
        update(project(), data, folder / "cohortcast.duckdb", settings)

    return _kept("build", data, settings, make)


def dbt_build(data):
    """What a plain `dbt build` makes, once for all tests. Read-only."""

    def make(folder):
        result = dbt("build", folder, data)
        assert result.returncode == 0, result.stdout[-4000:] + result.stderr[-2000:]

    return _kept("dbt", data, {}, make)


def copy_of(warehouse, folder):
    """A built warehouse to change."""
    path = shutil.copyfile(warehouse.path, folder / "cohortcast.duckdb")
    return Warehouse(duckdb.connect(path), path)


def dbt(command, folder, data=EXAMPLE, **variables):
    """Run a dbt command with `folder` as the shell's folder, and return the finished process."""
    folder.mkdir(parents=True, exist_ok=True)
    arguments = [
        *(str(Path(sys.executable).with_name("dbt")), *command.split(), "--no-use-colors"),
        *("--project-dir", ROOT, "--profiles-dir", ROOT, "--vars", json.dumps(variables)),
        *("--target-path", folder / "target", "--log-path", folder / "logs"),
    ]
    environment = {**os.environ, "COHORTCAST_DATA": str(data), "COHORTCAST_DB": "cohortcast.duckdb"}
    return subprocess.run(arguments, cwd=folder, env=environment, capture_output=True, text=True)


def _kept(kind, data, settings, make):
    """Make a warehouse unless a test has already, from these very files."""
    folder = KEPT / f"{kind}-{value_hash([data, settings])[:8]}"
    wanted = value_hash([project().program, [file_hash(path) for path in sorted(data.iterdir())]])
    stamp = folder / "stamp"
    with FileLock(f"{folder}.lock"):
        if not stamp.exists() or stamp.read_text() != wanted:
            shutil.rmtree(folder, ignore_errors=True)
            folder.mkdir()
            make(folder)
            stamp.write_text(wanted)
    path = folder / "cohortcast.duckdb"
    return Warehouse(duckdb.connect(path, read_only=True), path)
