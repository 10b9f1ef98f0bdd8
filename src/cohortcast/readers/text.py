"""A table of text: the rows under a header, without blank rows and footnotes."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from cohortcast.readers import limits
from cohortcast.readers.findings import Findings, UnreadableFileError
from cohortcast.readers.labels import LABELS
from cohortcast.readers.sheets import Body, Row

# Spaces of every width, invisible marks, and the end-of-file byte of old programs.
BLANKS = " \t\r\n\u00a0\u2007\u2009\u202f\u3000\u200b\u200e\u200f\u2060\ufeff\x1a\x00"
_NOTE = re.compile(LABELS["note"], re.IGNORECASE)
_CODE = re.compile(r"(?!end$)\w+", re.IGNORECASE)
_NUMBER = re.compile(r"[-+]?[\d.,]+")
_FIGURE = re.compile(r"[-+<]?[\d.,]+|\*+|suppressed", re.IGNORECASE)
_YEAR = re.compile(r"(19|20)\d\d\.?")


@dataclass(frozen=True)
class Header:
    """A row that may be the header, with the rows around it."""

    file_name: str
    head: Sequence[Row]
    position: int

    @property
    def row(self) -> int:
        return self.head[self.position][0]

    @property
    def cells(self) -> list[str]:
        return self.below(0)

    @property
    def names(self) -> list[str]:
        return [plain_name(cell) for cell in self.cells]

    @property
    def title(self) -> str:
        return " ".join(cell for _, cells in self.head[: self.position] for cell in cells if cell)

    def below(self, distance: int) -> list[str]:
        rows = self.head[self.position + distance :]
        return [cell.strip(BLANKS) for cell in rows[0][1]] if rows else []


def plain_name(text: str) -> str:
    """`Area ID` and `area-id` are both area_id."""
    return "_".join(re.findall(r"[^\W_]+", re.sub(r"(?<=\w) ?#", " number", text.lower())))


def is_blank(cells: Sequence[str]) -> bool:
    return not "".join(cells).strip(BLANKS)


def read_body(
    rows: Iterable[Row], header: Sequence[str], wanted: Mapping[str, int], findings: Findings
) -> pa.Table:
    """The wanted columns, trimmed, with null for an empty cell, beside `source_row`."""
    limits.require(len(header), limits.MAX_COLUMNS, "columns")
    schema = pa.schema({"source_row": pa.int64(), **dict.fromkeys(wanted, pa.string())})
    if isinstance(rows, Body) and (table := _read_regular(rows, header, wanted)) is not None:
        return pa.table(table, schema=schema)
    batches = []
    data = _data_rows(rows, header, findings)
    while batch := list(islice(data, 500)):
        numbers, cells = zip(*batch, strict=True)
        columns = [pa.array([row[i] for row in cells], pa.string()) for i in wanted.values()]
        batches.append(pa.record_batch([pa.array(numbers), *columns], schema=schema))
    numbers, *columns = pa.Table.from_batches(batches, schema).combine_chunks().columns
    return pa.table([numbers, *map(_trim, columns)], schema=schema)


def _read_regular(
    body: Body, header: Sequence[str], wanted: Mapping[str, int]
) -> list[pa.Array] | None:
    """The whole body in one go, where every row starts with a code and so is no note."""
    table = body.sheet.columns(body.after, len(header), sorted({0, *wanted.values()}))
    if table is None or not all(
        code != header[0] and _CODE.fullmatch(code) for code in pc.unique(table["0"]).to_pylist()
    ):
        return None
    numbers = pa.array(np.arange(len(table)) + body.after + 1)
    return [numbers, *(_trim(table[str(position)]) for position in wanted.values())]


def _trim(values: pa.Array) -> pa.Array:
    trimmed = pc.utf8_trim(values, BLANKS)
    return pc.if_else(pc.equal(trimmed, ""), None, trimmed)


def _data_rows(rows: Iterable[Row], header: Sequence[str], findings: Findings) -> Iterator[Row]:
    width = len(header)
    last_named = max(i for i, name in enumerate(header) if name or i == 0)
    notes: list[int] = []
    has_figures = False
    short_row = None
    for number, cells in rows:
        # Nearly every row is full, and needs no closer look.
        is_full = len(cells) == width and cells[last_named].strip() and cells[0].strip()
        if is_full and cells[0] != header[0] and cells[0][0].isdigit():
            short_row = None
            yield number, cells
            continue
        filled = [text for cell in cells if (text := cell.strip(BLANKS))]
        if not filled:
            continue
        words = [name for name in filled if name in header and not name.isdigit()]
        if _is_note(filled, last_named + 1) or len(words) > 3 or filled == [*filter(None, header)]:
            notes.append(number)
            has_figures |= sum(bool(_NUMBER.fullmatch(cell)) for cell in filled) > 1
            continue
        if not is_blank(cells[width:]):
            raise UnreadableFileError(
                f"has {len(cells)} values; expected {width}, as in the header "
                "(put quotation marks around a value that holds the delimiter, such as 1,234)",
                number,
            )
        short_row = number if len(cells) <= last_named else None
        yield number, [*cells, *[""] * (width - len(cells))]
    if short_row is not None:
        findings.add("warning", "ends in a short row; check that it was not cut off", short_row)
    findings.left_out("notes and repeated headers", notes, has_figures=has_figures)


def _is_note(filled: list[str], width: int) -> bool:
    first = filled[0]
    if len(filled) == 1:
        return bool(_NOTE.match(first)) or " " in first or not any(map(str.isalnum, first))
    has_figures = any(_NUMBER.fullmatch(cell) and not _YEAR.fullmatch(cell) for cell in filled)
    if _NOTE.match(first):
        return len(filled) < width or not has_figures
    if _FIGURE.fullmatch(filled[-1]) and (has_figures or not filled[-1].isdigit()):
        return False
    # A label such as `Contact:`, or a sentence that its commas split into cells.
    return (first.endswith(":") or first.count(" ") >= 3) and 2 * len(filled) <= width
