"""Write the workbooks of the catalog."""

from collections.abc import Callable
from itertools import chain

from cohortcast.edition import Edition
from cohortcast.errors import CohortcastError
from cohortcast.export.catalog import WORKBOOKS
from cohortcast.export.folder import Folder
from cohortcast.export.notes import notes
from cohortcast.export.tables import sheets_of
from cohortcast.export.workbook import write_workbook
from cohortcast.labels import SOURCES
from cohortcast.warehouse import filled_marts


def write_workbooks(
    edition: Edition, folder: Folder, announce: Callable[[str], None] | None = None
) -> None:
    """Write each workbook that has something in it."""
    connection = edition.connection
    marts = filled_marts(connection)
    for name, tables in WORKBOOKS.items():
        sources = notes(edition, tables[0].title)
        if name == "assumptions":
            sources.sections = {"Sources of the figures": [*SOURCES.items()], **sources.sections}
        found = sheets_of(connection, [table for table in tables if table.mart in marts])
        if first := next(found, None):
            if announce:
                announce(f"{name}.xlsx")
            write_workbook(folder.draft(f"{name}.xlsx"), chain([first], found), sources)
    if not folder.new:
        raise CohortcastError(
            "No method ran, so there is no workbook to write. The mart method_status says why."
        )
