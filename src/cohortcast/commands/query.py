"""The command `query`."""

import csv
import json
import math
import re
import sys
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import Any

import duckdb

from cohortcast.console import err, set_output, show_table
from cohortcast.errors import CohortcastError
from cohortcast.output import FORMULA_START
from cohortcast.warehouse import open_warehouse

TABLE_ROWS = 1000


def query(sql: str, db: Path, format: str) -> None:
    if format != "table":
        set_output("utf-8")
    with open_warehouse(db) as connection:
        try:
            connection.execute(sql)
            if not connection.description:
                raise CohortcastError("The query is empty; expected SQL such as 'show tables'.")
            show_result(connection, format)
        except duckdb.Error as error:
            raise CohortcastError(str(error).split("\n\nLINE")[0].strip()) from error


def show_result(result: duckdb.DuckDBPyConnection, format: str) -> None:
    columns = [column[0] for column in result.description]
    {"table": _table, "csv": _csv, "json": _json}[format](columns, result)


def _rows(result: duckdb.DuckDBPyConnection) -> Iterator[tuple[Any, ...]]:
    while batch := result.fetchmany(10_000):
        yield from batch


def _table(columns: list[str], result: duckdb.DuckDBPyConnection) -> None:
    rows = result.fetchmany(TABLE_ROWS + 1)
    show_table(columns, ([_plain(value) for value in row] for row in rows[:TABLE_ROWS]))
    if len(rows) > TABLE_ROWS:
        err.print(f"These are the first {TABLE_ROWS:,} rows. --format csv or json gives them all.")


def _csv(columns: list[str], result: duckdb.DuckDBPyConnection) -> None:
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(map(_as_text, columns))
    writer.writerows(map(_as_text, row) for row in _rows(result))


def _json(columns: list[str], result: duckdb.DuckDBPyConnection) -> None:
    # An object cannot hold a name twice, as the columns of a join can.
    names = [f"{name}_{i}" if name in columns[:i] else name for i, name in enumerate(columns)]
    sys.stdout.write("[")
    for index, row in enumerate(_rows(result)):
        record = _plain(dict(zip(names, row, strict=True)))
        sys.stdout.write(
            ("," if index else "") + "\n" + json.dumps(record, default=str, ensure_ascii=False)
        )
    sys.stdout.write("\n]\n")


def _plain(value: object) -> object:
    """A value that JSON can hold: decimals are numbers, and NaN is null."""
    if isinstance(value, Decimal | float):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return value


def _as_text(value: object) -> object:
    """Keep a spreadsheet from running text as a formula."""
    is_formula = isinstance(value, str) and re.match(FORMULA_START, value)
    return f"'{value}" if is_formula else value
