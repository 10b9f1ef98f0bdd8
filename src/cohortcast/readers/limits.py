"""How large a file may be, checked before any of it is held in memory."""

import gzip
import re
import zipfile
from operator import itemgetter
from pathlib import Path

from cohortcast.readers.findings import UnreadableFileError

MAX_BYTES = 8 * 10**9
MAX_WORKBOOK_BYTES = 500 * 10**6
MAX_ROWS = 20_000_000
MAX_COLUMNS = 5_000
MAX_SHEET_CELLS = 50_000_000
MOST_EMPTY_CELLS = 1_000_000
MAX_LINE_CHARACTERS = 1_000_000
# Census tables shrink about 4 to 10 times. A file that shrinks far more is padding.
MAX_COMPRESSION = 200
COMPRESSION_IS_FREE_BELOW = 100 * 10**6

_CHUNK = 1 << 22
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c r="([A-Z]{1,3})(\d+)"[^>]*[^/>]>|r="([A-Z]{1,3})(\d+)">')


def require(amount: int, limit: int, unit: str) -> None:
    if amount > limit:
        raise UnreadableFileError(
            f"has more than {limit:,} {unit}, which is the limit; keep only the areas that you need"
        )


def most_unpacked(path: Path) -> int:
    return min(MAX_BYTES, max(COMPRESSION_IS_FREE_BELOW, MAX_COMPRESSION * path.stat().st_size))


def check_text(path: Path, *, is_gzip: bool) -> None:
    allowed = most_unpacked(path)
    size = line_feeds = returns = 0
    with gzip.open(path) if is_gzip else path.open("rb") as file:
        while chunk := file.read(_CHUNK):
            size += len(chunk)
            line_feeds += chunk.count(b"\n")
            returns += chunk.count(b"\r")
            require(size, allowed, "bytes when unpacked")
            require(max(line_feeds, returns), MAX_ROWS, "rows")


def check_workbook(path: Path) -> None:
    """A sheet is loaded as a full rectangle, so one stray cell far away counts in full."""
    require(path.stat().st_size, MAX_WORKBOOK_BYTES, "bytes")
    if not zipfile.is_zipfile(path):
        return
    with zipfile.ZipFile(path) as archive:
        parts = archive.infolist()
        require(sum(part.file_size for part in parts), MAX_WORKBOOK_BYTES, "bytes when unpacked")
        for part in parts:
            if "worksheets/" in part.filename:
                _check_extent(archive.read(part))


def _check_extent(sheet: bytes) -> None:
    cells = [
        (found[1] or found[3], int(found[2] or found[4])) for found in _FILLED_CELL.finditer(sheet)
    ]
    if cells:
        rightmost, lowest = (
            max(cells, key=lambda cell: (len(cell[0]), cell)),
            max(cells, key=itemgetter(1)),
        )
        width = sum((letter - 64) * 26**place for place, letter in enumerate(rightmost[0][::-1]))
        if width * lowest[1] > max(MOST_EMPTY_CELLS, 100 * len(cells)):
            column, row = rightmost if width > 100 else lowest
            message = f"has the cell {column.decode()}{row} far from its table; delete that cell"
            raise UnreadableFileError(message, row)
        require(width * lowest[1], MAX_SHEET_CELLS, "cells in a sheet")
