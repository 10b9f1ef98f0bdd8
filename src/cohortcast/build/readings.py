"""What was read from each file, kept in the warehouse so that only a changed file is read again."""

import json
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Any

import duckdb
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from cohortcast.readers.dataset import Reading
from cohortcast.readers.files import Part
from cohortcast.retired_steps import READINGS

_SCHEMA = pa.schema({"file": pa.string(), "facts": pa.string(), "tables": pa.list_(pa.binary())})


def load(connection: duckdb.DuckDBPyConnection) -> dict[str, Reading]:
    readings = {}
    with suppress(duckdb.CatalogException):
        for file, text, tables in connection.sql(f"from cohortcast.{READINGS}").fetchall():
            facts = json.loads(text)
            pairs = zip(facts.pop("parts"), tables, strict=True)
            parts = [_part(part, pq.ParquetFile(pa.BufferReader(rows))) for part, rows in pairs]
            readings[file] = Reading(**facts, parts=parts)
    return readings


def save(
    connection: duckdb.DuckDBPyConnection, new: Mapping[str, Reading], old: Mapping[str, Reading]
) -> None:
    """old: those that the warehouse has."""
    kept = [file for file, reading in new.items() if old.get(file) is reading]
    rows = [_row(file, reading) for file, reading in new.items() if file not in kept]
    connection.register("read_now", pa.Table.from_pylist(rows, _SCHEMA))
    earlier = f"union all from {READINGS} where file in ?" if kept else ""
    statement = f"create or replace table {READINGS} as from read_now {earlier}"
    connection.execute(statement, [kept] if kept else [])


def has_deletions(new: Mapping[str, Reading], old: Mapping[str, Reading]) -> bool:
    """Whether a file, a row or any wording is gone, as against a figure having changed."""
    return any(
        file not in new or _size(new[file]) < _size(was) or _words(was) - _words(new[file])
        for file, was in old.items()
        if new.get(file) is not was
    )


def _part(facts: dict[str, Any], file: pq.ParquetFile) -> Part:
    """The cells of a publisher's file are most of it, and few edits need them."""
    names = [name for name in file.schema_arrow.names if name != "cells"]
    cells = partial(file.read, ["cells"]) if "cells" in file.schema_arrow.names else None
    return Part(**facts | {"rows": file.read(names), "read_cells": cells})


def _row(file: str, reading: Reading) -> dict[str, object]:
    facts = vars(reading) | {"parts": [vars(part) | {"rows": None} for part in reading.parts]}
    tables = []
    for part in reading.parts:
        pq.write_table(part.rows, sink := pa.BufferOutputStream(), compression="zstd")
        tables.append(sink.getvalue().to_pybytes())
    return {"file": file, "facts": json.dumps(facts), "tables": tables}


def _size(reading: Reading) -> int:
    return sum(len(part.rows) for part in reading.parts)


def _words(reading: Reading) -> set[str]:
    columns = (column for part in reading.parts for column in part.rows.columns)
    texts = (pc.unique(column) for column in columns if column.type == pa.string())
    cells = (each.filter(pc.match_substring_regex(each, r"\pL")).to_pylist() for each in texts)
    return {str(finding["message"]) for finding in reading.findings}.union(*cells)
