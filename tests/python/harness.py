"""Ways to build a warehouse in a test.

`build` runs dbt as a user would. `replay` runs the same compiled models and data tests without
dbt's tenth of a second a node, for the many cases that a full build each would make too slow.
"""

import csv
import hashlib
import json
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass, field
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path

import duckdb
import pytest
from filelock import FileLock

from cohortcast.readers.dataset import Dataset
from templates import for_methods

ROOT = Path(__file__).resolve().parents[2]
EXAMPLE = ROOT / "example"
SHARED = ROOT.parent / "shared" / "data"
ALL_BUT_MICROSIMULATION = ["hamilton_perry", "ratio_correlation", "cohort_component", "ensemble"]
SQL_FOLDERS = ("models", "python_models", "macros", "seeds", "tests")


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

    def save(self, path):
        """A replay as a file, for the commands that read one."""
        self.rows(f"attach '{path}' as saved; copy from database cohortcast to saved; detach saved")
        return path


def shared(name):
    """A file or folder of the real data, which is not part of the project."""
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


def dbt(command, folder, data=EXAMPLE, **variables):
    """Run a dbt command with `folder` as the shell's folder, and return the finished process."""
    if not variables:
        # dbt then parses only what differs from the compiled project.
        parsed = _once("compile", EXAMPLE, {}) / "target" / "partial_parse.msgpack"
        (folder / "target").mkdir(parents=True, exist_ok=True)
        shutil.copy(parsed, folder / "target")
    return _run_dbt(command, folder, data, variables)


def build(data, **variables):
    """A real `dbt build`, run once for all tests. Read-only."""
    path = _once("build", data, variables) / "cohortcast.duckdb"
    return Warehouse(duckdb.connect(path, read_only=True), path)


@cache
def manifest(*methods):
    """dbt's manifest for these methods (default: all), with every node compiled."""
    if methods:
        return for_methods(manifest(), methods)
    return json.loads((_once("compile", EXAMPLE, {}) / "target" / "manifest.json").read_text())


def compiled(name, methods=()):
    """The SQL of a model or a data test."""
    [node] = [node for node in manifest(*methods)["nodes"].values() if node["name"] == name]
    return node["compiled_code"]


def replay(data, methods=None, settings=None, upto=None, after=None, before=""):
    """Run the compiled project in memory. A failed data test is listed, and stops nothing.

    methods: those to run.
    upto: the models to build, with all that they need. Default: everything.
    after: SQL to run straight after a model, by the model's name.
    before: SQL to run first, such as makes the marts of an earlier build.
    """
    project = manifest(*(methods or ()))
    nodes = project["nodes"]
    # On small tables a second thread costs a quarter more, and the other core is busy anyway.
    connection = duckdb.connect(config={"threads": 1})
    connection.execute("attach ':memory:' as cohortcast; use cohortcast; " + before)
    warehouse = Warehouse(connection)
    dataset = Dataset(Path(data))
    for source in project["sources"].values():
        _store(connection, source, dataset.table(source["identifier"]))
    built = set()
    for key in _in_order(nodes, upto):
        node = nodes[key]
        if node["config"]["materialized"] != "ephemeral":
            _run(connection, node)
        built.add(key)
        if node["name"] == "settings":
            for name, value in (settings or {}).items():
                connection.execute(f'update {node["relation_name"]} set "{name}" = ?', [value])
        if node["name"] in (after or {}):
            connection.execute(after[node["name"]])
    for node in nodes.values():
        is_due = node["resource_type"] == "test" and built.issuperset(node["depends_on"]["nodes"])
        if is_due and node["config"]["enabled"] and warehouse.rows(node["compiled_code"]):
            warehouse.failed_tests.append(node["name"])
    return warehouse


def _run_dbt(command, folder, data, variables):
    folder.mkdir(parents=True, exist_ok=True)
    arguments = [
        *(str(Path(sys.executable).with_name("dbt")), *command.split(), "--no-use-colors"),
        *("--project-dir", ROOT, "--profiles-dir", ROOT, "--vars", json.dumps(variables)),
        *("--target-path", folder / "target", "--log-path", folder / "logs"),
    ]
    environment = {**os.environ, "COHORTCAST_DATA": str(data), "COHORTCAST_DB": "cohortcast.duckdb"}
    return subprocess.run(arguments, cwd=folder, env=environment, capture_output=True, text=True)


def _once(command, data, variables):
    """Run a dbt command unless a test has already, on these very files."""
    files = [path for name in SQL_FOLDERS for path in (ROOT / name).rglob("*") if path.is_file()]
    files = [path for path in files if path.parent != Path(__file__).parent]
    files += [*ROOT.glob("*_project.yml"), ROOT / "profiles.yml", ROOT / "selectors.yml"]
    if command == "build":
        files += [*(ROOT / "src").rglob("*.py"), *Path(data).iterdir()]
    digest = hashlib.sha256()
    for path in sorted(path for path in files if path.suffix != ".pyc"):
        digest.update(path.name.encode() + path.read_bytes())
    name = hashlib.sha256(json.dumps([str(data), variables]).encode()).hexdigest()[:8]
    folder = ROOT / "target" / "pytest" / f"{command}-{name}"
    folder.mkdir(parents=True, exist_ok=True)
    stamp = folder / "stamp"
    with FileLock(folder / "lock"):
        if not stamp.exists() or stamp.read_text() != digest.hexdigest():
            for stale in [stamp, *folder.glob("*.duckdb*")]:
                stale.unlink(missing_ok=True)
            result = _run_dbt(command, folder, data, variables)
            assert result.returncode == 0, result.stdout[-4000:] + result.stderr[-2000:]
            stamp.write_text(digest.hexdigest())
    return folder


def _in_order(nodes, upto):
    parents = {
        key: [parent for parent in node["depends_on"].get("nodes", []) if parent in nodes]
        for key, node in nodes.items()
        if node["resource_type"] in ("model", "seed")
    }
    wanted = [key for key in parents if upto is None or nodes[key]["name"] in upto]
    assert upto is None or len(wanted) == len(upto), f"not all of {upto} are models"
    needed = {}
    while wanted:
        key = wanted.pop()
        if key not in needed:
            needed[key] = parents[key]
            wanted += parents[key]
    return TopologicalSorter(needed).static_order()


def _store(connection, node, table):
    connection.execute(f'create schema if not exists "{node["schema"]}"')
    connection.register("stored", table)
    connection.execute(f"create table {node['relation_name']} as from stored")
    connection.unregister("stored")


def _run(connection, node):
    if node["resource_type"] == "seed":
        types = node["config"].get("column_types") or {}
        table = connection.read_csv(ROOT / node["original_file_path"], dtype=types or None)
        columns = [
            f'"{name}"::integer as "{name}"' if kind == "BIGINT" else f'"{name}"'
            for name, kind in zip(table.columns, table.types, strict=True)
        ]
        _store(connection, node, table.select(", ".join(columns)).to_arrow_table())
    elif node["language"] == "python":
        scope = {}
        exec(node["compiled_code"], scope)
        context = scope["dbtObj"](lambda name: connection.query(f"select * from {name}"))
        _store(connection, node, scope["model"](context, connection))
    else:
        connection.execute(f'create schema if not exists "{node["schema"]}"')
        kind = "view" if node["config"]["materialized"] == "view" else "table"
        connection.execute(f"create {kind} {node['relation_name']} as {node['compiled_code']}")
