"""Read a dataset folder: which file is which table, and what is wrong with any of them."""

import hashlib
from collections import defaultdict
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc

from cohortcast import __version__
from cohortcast.readers.acs import ACS_PERSONS
from cohortcast.readers.tables import TABLES, Table
from cohortcast.readers.text import TextTable, UnreadableFileError, read_text

LAYOUTS = {**TABLES, "acs_persons": ACS_PERSONS}
FILES = pa.schema(
    {"file": pa.string(), "read_as": pa.string(), "rows": pa.int64(), "sha256": pa.string()}
)
FINDINGS = pa.schema(
    {"severity": pa.string(), "file": pa.string(), "row": pa.int64(), "message": pa.string()}
)


class Dataset:
    """Every file of a folder as text. A fault becomes a finding, so that all are seen at once."""

    def __init__(self, folder: Path) -> None:
        self._parts: dict[str, list[pa.Table]] = defaultdict(list)
        self._files: list[dict[str, object]] = []
        self._findings: list[dict[str, object]] = []
        if not folder.is_dir():
            self._note("error", str(folder), "is not a folder; expected a folder of input tables")
            return
        for path in sorted(folder.iterdir()):
            if path.is_file() and not path.name.startswith(".") and path.suffix != ".md":
                self._add(path)

    def table(self, name: str) -> pa.Table:
        if name == "reader":
            return pa.table({"package_version": [__version__]})
        if name == "files":
            return pa.Table.from_pylist(self._files, FILES)
        if name == "file_findings":
            return pa.Table.from_pylist(self._findings, FINDINGS)
        return pa.concat_tables([_schema(LAYOUTS[name]).empty_table(), *self._parts[name]])

    def _note(self, severity: str, file: str, message: str, row: int | None = None) -> None:
        self._findings.append({"severity": severity, "file": file, "row": row, "message": message})

    def _add(self, path: Path) -> None:
        name = path.stem.lower() if path.stem.lower() in TABLES else None
        try:
            text = read_text(path)
        except UnreadableFileError as error:
            self._note("error" if name else "warning", path.name, str(error), error.row)
            return
        header = [column.strip().lower() for column in text.header]
        if name is None and set(ACS_PERSONS.required) <= set(header):
            name = "acs_persons"
        if name is None:
            self._note("warning", path.name, "is not an input table, and was not read")
        elif missing := [column for column in LAYOUTS[name].required if column not in header]:
            expected = ", ".join(LAYOUTS[name].required)
            message = f"has no column {', '.join(missing)}; expected {expected}"
            self._note("error", path.name, message, 1)
        else:
            self._parts[name].append(_arrange(text, header, LAYOUTS[name], path.name))
            with path.open("rb") as file:
                digest = hashlib.file_digest(file, "sha256").hexdigest()
            rows = len(text.row_numbers)
            self._files.append({"file": path.name, "read_as": name, "rows": rows, "sha256": digest})


def _schema(layout: Table) -> pa.Schema:
    columns = dict.fromkeys(layout.columns, pa.string())
    return pa.schema({"source_file": pa.string(), "source_row": pa.int64(), **columns})


def _arrange(text: TextTable, header: list[str], layout: Table, file: str) -> pa.Table:
    """Put the columns in the table's order, trimmed, with null for an empty cell."""
    size = len(text.row_numbers)
    columns = [pa.repeat(file, size), text.row_numbers]
    for name in layout.columns:
        if name in header:
            values = pc.utf8_trim_whitespace(text.columns[header.index(name)])
            columns.append(pc.if_else(pc.equal(values, ""), None, values))
        else:
            columns.append(pa.nulls(size, pa.string()))
    return pa.table(columns, schema=_schema(layout))
