"""One CSV or Parquet file for each mart."""

import re

import duckdb

from cohortcast.errors import CohortcastError
from cohortcast.export.folder import Folder
from cohortcast.output import FORMULA_START
from cohortcast.warehouse import filled_marts, quoted

# The build writes the register to its own file when asked, and shapes go into GeoJSON.
NOT_EXPORTED = {"simulated_register", "area_boundaries"}


def write_marts(connection: duckdb.DuckDBPyConnection, folder: Folder, format: str) -> None:
    for mart in sorted(set(filled_marts(connection)) - NOT_EXPORTED):
        # A table of the user's may have any name.
        name = re.sub(r"[/\\]", "_", f"{mart}.{format}")
        table, draft = connection.sql(f"from {quoted(mart)}"), str(folder.draft(name).resolve())
        try:
            if format == "csv":
                for_spreadsheets(table).to_csv(draft, header=True)
            else:
                table.to_parquet(draft, compression="zstd")
        except duckdb.IOException as error:
            raise CohortcastError(f"Cannot write {folder.path / name}. {error}") from error


def for_spreadsheets(table: duckdb.DuckDBPyRelation) -> duckdb.DuckDBPyRelation:
    """Put an apostrophe before text that a spreadsheet would run as a formula. Nest as JSON."""
    columns = []
    for name, kind in zip(map(quoted, table.columns), table.types, strict=True):
        if kind.id == "varchar":
            columns.append(rf"regexp_replace({name}, '{FORMULA_START}', '''\1') as {name}")
        elif kind.id in ("list", "struct", "map"):
            columns.append(f"to_json({name}) as {name}")
        else:
            columns.append(name)
    return table.select(", ".join(columns))
