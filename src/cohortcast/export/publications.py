"""Write the workbooks of the catalog."""

from collections.abc import Callable
from itertools import chain
from pathlib import Path

import duckdb

from cohortcast.errors import CohortcastError
from cohortcast.export.catalog import WORKBOOKS
from cohortcast.export.notes import notes
from cohortcast.export.tables import sheets
from cohortcast.export.workbook import write_workbook
from cohortcast.labels import SOURCES
from cohortcast.warehouse import filled_marts


def write_workbooks(
    connection: duckdb.DuckDBPyConnection,
    folder: Path,
    announce: Callable[[Path], None] | None = None,
) -> list[Path]:
    """Write each workbook that has something in it, with the forecast's sheets first."""
    marts = filled_marts(connection)
    written = []
    for name, tables in WORKBOOKS.items():
        filled = [table for table in tables if table.mart in marts]
        if not filled:
            continue
        sources = notes(connection, tables[0].title)
        if name == "assumptions":
            sources.sections = {"Sources of the figures": [*SOURCES.items()], **sources.sections}
        found = chain.from_iterable(
            sheets(connection, table, forecast) for forecast in (True, False) for table in filled
        )
        if first := next(found, None):
            path = folder / f"{name}.xlsx"
            if announce:
                announce(path)
            written.append(write_workbook(path, chain([first], found), sources))
    if not written:
        raise CohortcastError(
            "No method ran, so there is no workbook to write. The mart method_status says why."
        )
    return written
