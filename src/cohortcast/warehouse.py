"""Open a built warehouse for reading, or say in one line why it cannot be read."""

import json
import re
from collections.abc import Container, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

import duckdb

from cohortcast.errors import CohortcastError
from cohortcast.labels import METHODS

FORMAT_VERSION = 1
# Made early in every build, so they tell a build that stopped from another program's file.
EARLY_TABLES = {"age_groups", "input_areas", "settings"}


@contextmanager
def open_warehouse(path: Path) -> Iterator[duckdb.DuckDBPyConnection]:
    """Yield a read-only connection to a finished warehouse."""
    check_file(path)
    with connect(path) as connection:
        connection.execute("set autoinstall_known_extensions = false")
        _check_contents(connection, path)
        yield connection


def marts(connection: duckdb.DuckDBPyConnection) -> list[str]:
    listed = connection.execute(
        "select table_name from information_schema.tables "
        "where table_catalog = current_database() and table_schema = 'main' order by all"
    ).fetchall()
    return [name for (name,) in listed]


def filled_marts(
    connection: duckdb.DuckDBPyConnection, among: Container[str] | None = None
) -> list[str]:
    """The names of the marts that hold rows."""
    names = [name for name in marts(connection) if among is None or name in among]
    return [name for name in names if connection.execute(f"from {quoted(name)} limit 1").fetchall()]


class Recipe(NamedTuple):
    """What a warehouse was built from."""

    version: str
    settings: dict[str, Any]
    files: list[dict[str, Any]]


def recipe(connection: duckdb.DuckDBPyConnection, table: str = "build_info") -> Recipe:
    [(version, settings, files)] = connection.execute(
        f"select package_version, settings, input_files from {table}"
    ).fetchall()
    return Recipe(version, json.loads(settings), files or [])


def leaders_sql(status: str = "method_status") -> str:
    """Each region's method to publish: the forecast, or else the most preferred one that ran."""
    return f"""
        select region_id, first(method order by
            method = 'ratio_correlation', list_position({list(METHODS)}, method), method
        ) as method
        from {status} where status = 'ran' group by region_id
    """


def sql_text(value: object) -> str:
    """Any text as a SQL literal."""
    return "'" + str(value).replace("'", "''") + "'"


def quoted(name: str) -> str:
    """A table's or column's name as a SQL identifier."""
    return '"' + name.replace('"', '""') + '"'


def check_file(path: Path) -> None:
    """Refuse a path that is not a DuckDB file."""
    if not path.is_file():
        raise CohortcastError(f"There is no warehouse at {path}. Run `cohortcast build` first.")
    if is_duckdb(path):
        return
    try:
        path.open("rb").close()
    except OSError as error:
        # Windows lets nobody read a file that DuckDB has open for writing.
        why = "Another program may have it open; close that, or check that you may read it."
        raise CohortcastError(f"Cannot read {path}: {error.strerror}. {why}") from error
    # DuckDB would open a CSV or SQLite file too, and fail later with a stranger message.
    raise CohortcastError(f"{path} is not a cohortcast warehouse: it is not a DuckDB file.")


def is_duckdb(path: Path) -> bool:
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return file.read(12)[8:] == b"DUCK"
    return False


def connect(path: Path, read_only: bool = True) -> duckdb.DuckDBPyConnection:
    """Connect to a DuckDB file, whatever it holds."""
    try:
        return duckdb.connect(path.resolve(), read_only=read_only)
    except duckdb.Error as error:
        cause = str(error).splitlines()[0]
        if re.search(r"set lock|another process|different configuration", cause):
            holder = re.search(r"PID (\d+)", cause)
            program = f"another program (process {holder[1]})" if holder else "another program"
            message = f"{path} is in use by {program}. Close it, or wait for the build to end."
        else:
            message = f"Cannot open {path}; move it aside and run `cohortcast build`. {cause}"
        raise CohortcastError(message) from error


def _check_contents(connection: duckdb.DuckDBPyConnection, path: Path) -> None:
    try:
        [row] = connection.execute("select max(format_version)::integer from build_info").fetchall()
    except (duckdb.CatalogException, duckdb.BinderException, duckdb.ConversionException):
        row = None
    if row is None or row[0] is None:
        listed = connection.execute("select table_name from duckdb_tables()").fetchall()
        if listed and EARLY_TABLES.isdisjoint(name for (name,) in listed):
            raise CohortcastError(f"{path} is a DuckDB file, but not a cohortcast warehouse.")
        raise CohortcastError(
            f"The build of {path} did not finish. Run `cohortcast build` and mend what it reports."
        )
    if row[0] > FORMAT_VERSION:
        raise CohortcastError(
            f"{path} has format {row[0]}, and this cohortcast reads format {FORMAT_VERSION}. "
            "Upgrade cohortcast, or build the warehouse again."
        )
