"""Run the dbt project in this process, with a progress bar and short errors."""

import os
import re
import tempfile
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import duckdb
import yaml

from cohortcast.commands.progress import Steps, progress
from cohortcast.commands.working_copy import WORKING_NAME
from cohortcast.errors import CohortcastError
from cohortcast.garbage import collect_rarely
from cohortcast.paths import project_folder as project_folder

FAILING_ROWS_SHOWN = 5
_ERROR_HEADING = re.compile(
    r"^\s*((Runtime|Database|Compilation) Error.*|> in macro .*|> called by .*)$"
)


def run_dbt(command: Sequence[str], data: Path, db: Path, settings: Mapping[str, object]) -> Any:
    """Run a dbt command on `db`, with dbt's files beside it. Gives the nodes, if all succeed."""
    collect_rarely()
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager
    from dbt.cli.main import dbtRunner

    from cohortcast.rebuild import scratch

    project = str(project_folder())
    arguments = [
        *command,
        # The default selector leaves them out too, but --select overrides it.
        *(["--exclude-resource-type", "unit_test"] if command[0] == "build" else []),
        *("--project-dir", project, "--profiles-dir", project),
        *("--target-path", str(db.parent / "target"), "--log-path", str(db.parent / "logs")),
        *("--vars", yaml.safe_dump(dict(settings)), "--no-write-json", "--no-partial-parse"),
        # Without its list of tables dbt takes a schema for empty, which is true only of a new file.
        *([] if db.exists() else ["--no-populate-cache"]),
        *("--log-level", "none", "--log-level-file", "none", "--no-send-anonymous-usage-stats"),
    ]
    try:
        with _environment(COHORTCAST_DATA=str(data), **scratch.variables(db)), progress() as steps:
            outcome = dbtRunner(callbacks=[partial(_follow, steps)]).invoke(arguments)
    finally:
        DuckDBConnectionManager.close_all_connections()
    if isinstance(outcome.exception, KeyboardInterrupt):
        raise outcome.exception
    if outcome.exception:
        raise CohortcastError(shorten(str(outcome.exception)))
    results: Any = outcome.result
    if not outcome.success:
        failures = [_explain(r, db) for r in results if r.status in ("error", "fail")]
        raise CohortcastError("\n".join(dict.fromkeys(failures)) or "dbt stopped before its end.")
    return [result.node for result in results]


def compile_project(methods: object) -> Any:
    """Every node with its SQL. No SQL depends on the data, so dbt is given an empty dataset."""
    with tempfile.TemporaryDirectory(prefix="cohortcast-", ignore_cleanup_errors=True) as name:
        data = Path(name) / "data"
        data.mkdir()
        settings = {} if methods is None else {"methods": methods}
        return run_dbt(["compile"], data, data.with_name(WORKING_NAME), settings)


@contextmanager
def _environment(**variables: str) -> Iterator[None]:
    before = dict(os.environ)
    os.environ.update(variables)
    try:
        yield
    finally:
        os.environ.clear()
        os.environ.update(before)


def _follow(steps: Steps, event: Any) -> None:
    if event.info.name == "ConcurrencyLine":
        steps.expect(event.data.node_count)
    elif event.info.name == "LogStartLine":
        node = event.data.node_info
        is_model = node.resource_type == "model"
        steps.start(Path(node.node_path).parts[0] if is_model else "", node.node_name)


def _explain(result: Any, db: Path) -> str:
    name = result.node.name
    if result.status == "error":
        message = shorten(result.message or "")
        return message if name.endswith("_gate") else f"{name}: {message}"
    with duckdb.connect(db) as connection:
        rows = connection.sql(result.node.compiled_code).limit(FAILING_ROWS_SHOWN)
        lines = [
            "  " + ", ".join(f"{k}={v}" for k, v in zip(rows.columns, row, strict=True))
            for row in rows.fetchall()
        ]
    return "\n".join([f"The test {name} failed on {result.failures} rows, such as:", *lines])


def shorten(message: str) -> str:
    """Drop dbt's headings and Python's traceback, and keep the cause."""
    if "Traceback (most recent call last)" in message:
        message = re.split(r'File ".*\n.*\n(?:\s*[~^]+\n)?', message)[-1]
    lines = [
        line for line in message.splitlines() if line.strip() and not _ERROR_HEADING.match(line)
    ]
    lines = [line for line in lines if line.strip() != "Python model failed:"]
    return textwrap.dedent("\n".join(lines)).replace("Invalid Input Error: ", "", 1)
