"""dbt's manifest, and single calls of the project's macros as dbt compiles them."""

import os
import tempfile
from functools import cache
from unittest.mock import patch

from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.cli.main import dbtRunner

from harness import ROOT


@cache
def manifest():
    parsed = _parsed()
    parsed.build_parent_and_child_maps()
    return parsed.writable_manifest().to_dict()


@cache
def render(template):
    [compiled] = _invoke("compile", "--inline", template, manifest=_parsed())
    return compiled.node.compiled_code


@cache
def _parsed():
    return _invoke("parse")


def _invoke(*command, manifest=None):
    with tempfile.TemporaryDirectory() as folder:
        places = ["--project-dir", ROOT, "--profiles-dir", ROOT]
        places += ["--target-path", folder, "--log-path", folder, "--log-level", "none"]
        with patch.dict(os.environ, COHORTCAST_DB=f"{folder}/cohortcast.duckdb"):
            outcome = dbtRunner(manifest).invoke([*command, *map(str, places), "--no-write-json"])
        DuckDBConnectionManager.close_all_connections()
    assert outcome.success, outcome.exception
    return outcome.result
