"""Run dbt in this process, with a progress bar and short errors."""

import os
import tempfile
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any
from unittest.mock import patch

import duckdb
import yaml

from cohortcast.build.failures import explain, failed_test, shorten
from cohortcast.build.manifest import plan_of
from cohortcast.build.plan import Plan
from cohortcast.build.profile import variables
from cohortcast.build.progress import Steps, progress
from cohortcast.build.working_copy import WORKING_NAME
from cohortcast.errors import CohortcastError
from cohortcast.garbage import collect_rarely


def dbt_build(project: Path, data: Path, db: Path, settings: Mapping[str, object]) -> None:
    """`dbt build` on `db`, with dbt's files beside it."""
    _invoke(["build", "--vars", yaml.safe_dump(dict(settings))], project, data, db)


def compile_plan(project: Path) -> Plan:
    """No SQL depends on the data or the settings, so dbt is given an empty dataset."""
    with tempfile.TemporaryDirectory(prefix="cohortcast-", ignore_cleanup_errors=True) as name:
        data, db = Path(name, "data"), Path(name, WORKING_NAME)
        data.mkdir()
        manifest = _invoke(["parse"], project, data, db)
        results = _invoke(["compile"], project, data, db, manifest)
        return plan_of(manifest, [result.node for result in results])


def _invoke(command: list[str], project: Path, data: Path, db: Path, manifest: Any = None) -> Any:
    collect_rarely()
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager
    from dbt.cli.main import dbtRunner

    arguments = [
        *command,
        *("--project-dir", str(project), "--profiles-dir", str(project)),
        *("--target-path", str(db.parent / "target"), "--log-path", str(db.parent / "logs")),
        *("--no-write-json", "--no-partial-parse"),
        # Without its list of tables dbt takes a schema for empty, which is true only of a new file.
        *([] if db.exists() else ["--no-populate-cache"]),
        *("--log-level", "none", "--log-level-file", "none", "--no-send-anonymous-usage-stats"),
    ]
    try:
        with patch.dict(os.environ, variables(db), COHORTCAST_DATA=str(data)), progress() as steps:
            outcome = dbtRunner(manifest, [partial(_follow, steps)]).invoke(arguments)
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
    return results


def _follow(steps: Steps, event: Any) -> None:
    if event.info.name == "ConcurrencyLine":
        steps.expect(event.data.node_count)
    elif event.info.name == "LogStartLine":
        node = event.data.node_info
        is_model = node.resource_type == "model"
        steps.start(Path(node.node_path).parts[0] if is_model else "", node.node_name)


def _explain(result: Any, db: Path) -> str:
    if result.status == "error":
        return explain(result.node.name, result.message or "")
    with duckdb.connect(db) as connection:
        return failed_test(result.node.name, connection.sql(result.node.compiled_code))
