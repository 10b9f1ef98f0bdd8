"""Write the marts as files to publish: Excel workbooks, CSV, Parquet or GeoJSON."""

from collections.abc import Callable
from pathlib import Path

from cohortcast.errors import CohortcastError
from cohortcast.export.flat import write_marts
from cohortcast.export.publications import write_workbooks
from cohortcast.warehouse import open_warehouse

FORMATS = ("xlsx", "csv", "parquet", "geojson")


def export(
    db: Path, out: Path, format: str, announce: Callable[[Path], None] | None = None
) -> list[Path]:
    """Write the warehouse `db` into the folder `out`, and return the files written.

    announce: is told of each workbook as it is begun, since they are slow to write.
    """
    if format not in FORMATS:
        raise CohortcastError(f"There is no format {format!r}. Choose from {', '.join(FORMATS)}.")
    with open_warehouse(db) as connection:
        if format == "xlsx":
            return write_workbooks(connection, out, announce)
        if format == "geojson":
            from cohortcast.export.geojson import write_geojson

            return write_geojson(connection, out)
        return write_marts(connection, out, format)
