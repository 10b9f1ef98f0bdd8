"""Lay tables out as sheets that are ready to publish. Knows nothing of what they hold."""

import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain, count
from pathlib import Path
from typing import Any

import pyarrow as pa
import xlsxwriter

from cohortcast.export.cells import fill_sheets
from cohortcast.labels import MADE_WITH

EXCEL_ROWS = 1_048_576
NAME_LENGTH = 31
# Rows from 0: the title, the subtitle, a gap, then the header.
HEADER_ROW = 3
MOST_COLUMNS_ON_A_PAGE = 14
NAVY = "#12304A"
TEXT = "@"
WHOLE = "#,##0"


@dataclass(frozen=True)
class Column:
    heading: str
    number_format: str = WHOLE
    width: float = 12


@dataclass(frozen=True)
class Sheet:
    name: str
    title: str
    subtitle: str
    columns: Sequence[Column]
    # The first column is a flag, which is not written: whether to set the row in bold.
    rows: pa.Table
    frozen_columns: int = 2


@dataclass
class Notes:
    title: str
    sections: dict[str, list[tuple[str, str]]] = field(default_factory=dict)
    # Stands before the title of every sheet, and at the head of every printed page.
    mark: str = ""


def write_workbook(path: Path, sheets: Iterable[Sheet], notes: Notes) -> None:
    before = f"{notes.mark}. " if notes.mark else ""
    frame = io.BytesIO()
    book = xlsxwriter.Workbook(frame, {"in_memory": True})
    book.set_properties({"title": before + notes.title, "comments": MADE_WITH})
    contents, bodies = [], []
    room = EXCEL_ROWS - HEADER_ROW - 1
    for sheet in sheets:
        # A table goes on over as many sheets as Excel needs.
        for start in range(0, len(sheet.rows), room):
            title = f"{sheet.title} (continued)" if start else sheet.title
            page = book.add_worksheet(_free_name(book, sheet.name))
            bodies.append(sheet.rows.slice(start, room))
            _write_head(book, page, sheet, before + title)
            _write_samples(book, page, sheet, len(bodies[-1]))
            contents.append((page.name, f"{title}. {sheet.subtitle}"))
    _write_notes(book, before + notes.title, {"Sheets": contents, **notes.sections})
    for page in book.worksheets() if notes.mark else []:
        page.set_header(f"&C{notes.mark}")
    book.close()
    fill_sheets(frame, bodies, HEADER_ROW + 2, path)


def _free_name(book: Any, wanted: str) -> str:
    """A name that Excel allows, and that no other sheet has in any case."""
    taken = {"notes", "history", *(page.name.lower() for page in book.worksheets())}
    allowed = " ".join(re.sub(r"[\[\]:*?/\\'\x00-\x1f\U00010000-\U0010ffff]", " ", wanted).split())
    suffixes = chain([""], (f" ({number})" for number in count(2)))
    names = (allowed[: NAME_LENGTH - len(suffix)].rstrip() + suffix for suffix in suffixes)
    return next(name for name in names if name.lower() not in taken)


def _write_title(book: Any, page: Any, title: str) -> None:
    page.hide_gridlines(2)
    page.set_row(0, 24)
    page.write_string(0, 0, title, book.add_format({"bold": True, "size": 15, "color": NAVY}))


def _write_head(book: Any, page: Any, sheet: Sheet, title: str) -> None:
    _write_title(book, page, title)
    page.write_string(1, 0, sheet.subtitle, book.add_format({"color": "#55616E"}))
    page.set_row(HEADER_ROW, 32)
    header = {"bold": True, "color": "white", "bg_color": NAVY, "text_wrap": True, "valign": "top"}
    for index, column in enumerate(sheet.columns):
        align = "left" if column.number_format == TEXT else "right"
        page.set_column(index, index, column.width)
        page.write_string(
            HEADER_ROW, index, column.heading, book.add_format({**header, "align": align})
        )
    page.freeze_panes(HEADER_ROW + 1, sheet.frozen_columns)
    page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    page.set_landscape()
    if len(sheet.columns) <= MOST_COLUMNS_ON_A_PAGE:
        page.fit_to_pages(1, 0)
    page.repeat_rows(HEADER_ROW)
    page.repeat_columns(0, sheet.frozen_columns - 1)
    page.set_footer("&C&A, page &P of &N")


def _write_samples(book: Any, page: Any, sheet: Sheet, rows: int) -> None:
    """A plain row and a bold one, whose looks `fill_sheets` copies."""
    looks = [{"bottom": 1, "bottom_color": "#E6EAEE"}, {"bold": True, "bg_color": "#EAF1F7"}]
    for number, look in enumerate(looks, HEADER_ROW + 1):
        for index, column in enumerate(sheet.columns):
            style = book.add_format({**look, "num_format": column.number_format})
            page.write_blank(number, index, None, style)
    page.autofilter(HEADER_ROW, 0, HEADER_ROW + rows, len(sheet.columns) - 1)


def _write_notes(book: Any, title: str, sections: dict[str, list[tuple[str, str]]]) -> None:
    page = book.add_worksheet("Notes")
    page.set_column(0, 0, 34)
    page.set_column(1, 1, 110)
    page.set_landscape()
    page.fit_to_pages(1, 0)
    _write_title(book, page, f"{title}: notes and sources")
    heading = book.add_format({"bold": True, "color": NAVY, "bottom": 1})
    text = book.add_format({"text_wrap": True, "valign": "top", "num_format": TEXT})
    lines: list[tuple[tuple[str, str], Any]] = []
    for name, entries in sections.items():
        if entries:
            lines += [(("", ""), None), ((name, ""), heading), *((one, text) for one in entries)]
    for number, (cells, style) in enumerate(lines, 1):
        for index, cell in enumerate(cells):
            page.write_string(number, index, cell, style)
