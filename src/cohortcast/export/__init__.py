"""Write the marts as files to publish: Excel workbooks, CSV, Parquet or GeoJSON."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from cohortcast.edition import open_edition
from cohortcast.errors import CohortcastError
from cohortcast.export.flat import write_marts
from cohortcast.export.folder import export_folder
from cohortcast.export.publications import write_workbooks

FORMATS = ("xlsx", "csv", "parquet", "geojson")


class Export(NamedTuple):
    files: list[Path]
    # The line that says what the public edition leaves out.
    omissions: str | None


def export(
    db: Path,
    out: Path,
    format: str,
    is_internal: bool = False,
    announce: Callable[[str], None] | None = None,
) -> Export:
    """Write the warehouse `db` into the folder `out`.

    announce: is told of each workbook as it is begun, since they are slow to write.
    """
    if format not in FORMATS:
        raise CohortcastError(f"There is no format {format!r}. Choose from {', '.join(FORMATS)}.")
    with open_edition(db, is_internal) as edition, export_folder(out, edition, format) as folder:
        if format == "xlsx":
            write_workbooks(edition, folder, announce)
        elif format == "geojson":
            from cohortcast.export.geojson import write_geojson

            write_geojson(edition.connection, folder)
        else:
            write_marts(edition.connection, folder, format)
        return Export(list(folder.new), None if is_internal else edition.omissions())
