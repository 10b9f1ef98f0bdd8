"""One CSV or Parquet file for each mart."""

from pathlib import Path

import duckdb

from cohortcast.errors import CohortcastError
from cohortcast.output import FORMULA_START, replacing
from cohortcast.warehouse import filled_marts, quoted

# The build writes the register to its own file when asked, and shapes go into GeoJSON.
NOT_EXPORTED = {"simulated_register", "area_boundaries"}


def write_marts(connection: duckdb.DuckDBPyConnection, folder: Path, format: str) -> list[Path]:
    written = []
    for mart in sorted(set(filled_marts(connection)) - NOT_EXPORTED):
        path = folder / f"{mart}.{format}"
        table = connection.sql(f"from {quoted(mart)}")
        with replacing(path) as draft:
            try:
                if format == "csv":
                    _for_spreadsheets(table).to_csv(str(draft.resolve()), header=True)
                else:
                    table.to_parquet(str(draft.resolve()), compression="zstd")
            except duckdb.IOException as error:
                raise CohortcastError(f"Cannot write {path}. {error}") from error
        written.append(path)
    return written


def _for_spreadsheets(table: duckdb.DuckDBPyRelation) -> duckdb.DuckDBPyRelation:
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
