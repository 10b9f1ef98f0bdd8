"""Which files, settings and versions differ between two builds."""

import json
from typing import NamedTuple

import duckdb

from cohortcast.warehouse import recipe


class Change(NamedTuple):
    kind: str
    name: str
    how: str


def compare_inputs(old: duckdb.DuckDBPyConnection, new: duckdb.DuckDBPyConnection) -> list[Change]:
    (old_version, old_settings, old_list), (version, settings, new_list) = map(recipe, (old, new))
    old_files, files = ({f["file"]: f["sha256"] for f in each} for each in (old_list, new_list))
    changes = []
    if not (old_list and new_list):
        changes.append(Change("release", "files and settings", "not recorded in a release"))
        old_files, files, old_settings, settings = {}, {}, {}, {}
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
