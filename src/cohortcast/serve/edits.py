"""An edit of one row of the dataset, and the file that it comes to."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cohortcast.errors import CohortcastError
from cohortcast.hashing import value_hash
from cohortcast.readers.dataset import Dataset
from cohortcast.readers.files import table_named
from cohortcast.readers.tables import TABLES
from cohortcast.serve import table_file
from cohortcast.serve.errors import ConflictError, RowError

EDITED = ("planned_changes", "controls", "overrides", "capacity", "reviewed_flags")
LONGEST_CELL = 500


@dataclass(frozen=True)
class Edit:
    table: str
    # The hash of the table's files as the page saw them.
    version: str
    # Without a row it adds one, and without cells it removes the row.
    file: str | None = None
    row: int | None = None
    cells: dict[str, str] | None = None

    @classmethod
    def from_json(cls, sent: Any) -> "Edit":
        match sent:
            case {"table": str(table), "version": str(version)} if table in EDITED:
                file, row, cells = map(sent.get, ("file", "row", "cells"))
            case _:
                raise CohortcastError(f"Expected a version, and a table among {', '.join(EDITED)}.")
        if cells is None:
            return cls(table, version, file, row or 0)
        if not isinstance(cells, dict) or not cells.keys() <= set(TABLES[table].columns):
            raise CohortcastError(f"Expected cells among {', '.join(TABLES[table].columns)}.")
        texts = {
            name: re.sub(r"[\s\x00-\x1f]+", " ", str(cell or "")).strip() if cell != 0 else "0"
            for name, cell in cells.items()
        }
        if long := [name for name, text in texts.items() if len(text) > LONGEST_CELL]:
            raise RowError(dict.fromkeys(long, f"Expected at most {LONGEST_CELL} characters."))
        return cls(table, version, file, row, texts)


@dataclass(frozen=True)
class Draft:
    """A file of the dataset as an edit would leave it, written in a scratch folder."""

    path: Path
    row: int
    before: bytes | None
    # The row's cells: as they will be, or as they were if it is removed.
    cells: dict[str, Any]


def files_of(folder: Path, dataset: Dataset, table: str) -> list[Path]:
    readings = dataset.readings.items()
    return [
        folder / name
        for name, reading in readings
        if table_named(name) == table or any(part.name == table for part in reading.parts)
    ]


def version_of(folder: Path, dataset: Dataset, table: str) -> str:
    return value_hash([dataset.readings[p.name].hashes for p in files_of(folder, dataset, table)])


def describe(folder: Path, dataset: Dataset, table: str) -> dict[str, Any]:
    """A table's rows as text, and the files of it that must be edited elsewhere."""
    files = files_of(folder, dataset, table)
    has_rows = {name for name, reading in dataset.readings.items() if reading.parts}
    editable = [p.name for p in files if p.name in has_rows and table_file.is_editable(p, table)]
    return {
        "rows": dataset.table(table).to_pylist(),
        "version": version_of(folder, dataset, table),
        "editable": editable,
        "elsewhere": [path.name for path in files if path.name not in editable],
    }


def draft_of(edit: Edit, folder: Path, dataset: Dataset, scratch: Path) -> Draft:
    table = describe(folder, dataset, edit.table)
    if edit.version != table["version"]:
        raise ConflictError(
            f"The table {edit.table} was changed outside this page, so nothing was written. "
            "Reload the page to see it."
        )
    old: dict[str, Any] = {}
    if edit.row is None:
        name = next(iter(table["editable"] or table["elsewhere"]), f"{edit.table}.csv")
    else:
        rows = (
            r for r in table["rows"] if (r["source_file"], r["source_row"]) == (edit.file, edit.row)
        )
        if not (old := next(rows, {})):
            raise CohortcastError(f"The table {edit.table} has no such row.")
        name = old["source_file"]
    if name not in table["editable"] and (old or table["elsewhere"]):
        raise CohortcastError(f"This table is kept in {name}, so edit it there.")
    before = (folder / name).read_bytes() if (folder / name).exists() else None
    if before is not None and [value_hash(before)] != dataset.readings[name].hashes:
        raise ConflictError(f"{name} is being changed outside this page, so nothing was written.")
    path = scratch / name
    path.write_bytes(table_file.new_file(edit.table) if before is None else before)
    changed = edit.cells and {k: v for k, v in edit.cells.items() if v != (old.get(k) or "")}
    content, row = table_file.edited(path, edit.table, edit.row, changed)
    path.write_bytes(content)
    return Draft(path, row, before, old | (edit.cells or {}))
