"""Which files, settings and versions differ between two builds."""

import json
from typing import Any, NamedTuple

import duckdb


class Change(NamedTuple):
    kind: str
    name: str
    how: str


def compare_inputs(old: duckdb.DuckDBPyConnection, new: duckdb.DuckDBPyConnection) -> list[Change]:
    (old_version, old_settings, old_files), (version, settings, files) = map(_recipe, (old, new))
    changes = []
    for name in sorted({*old_files, *files}):
        if name not in files or name not in old_files:
            changes.append(Change("file", name, "added" if name in files else "removed"))
        elif old_files[name] != files[name]:
            changes.append(Change("file", name, "changed"))
    for name in sorted({*old_settings, *settings}):
        before, after = (
            json.dumps(each[name]) if name in each else "not a setting"
            for each in (old_settings, settings)
        )
        if before != after:
            changes.append(Change("setting", name, f"was {before}, is {after}"))
    if old_version != version:
        changes.append(Change("version", "cohortcast", f"was {old_version}, is {version}"))
    return changes


def _recipe(warehouse: duckdb.DuckDBPyConnection) -> tuple[str, dict[str, Any], dict[str, str]]:
    [(version, settings, files)] = warehouse.execute(
        "select package_version, settings, input_files from build_info"
    ).fetchall()
    return version, json.loads(settings), {file["file"]: file["sha256"] for file in files or []}
