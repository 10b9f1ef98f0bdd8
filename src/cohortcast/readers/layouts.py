"""Find a table's header in a sheet: one row of column names, or up to three with labels across."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest

from cohortcast.readers.facets import Facets, facets, respelled
from cohortcast.readers.headers import match_columns
from cohortcast.readers.sheets import Sheet
from cohortcast.readers.tables import Table
from cohortcast.readers.text import Header, plain_name

MOST_HEADER_ROWS = 3
_SCHOOL_YEAR = re.compile(r"\d{4}-(\d\d){1,2}")


@dataclass(frozen=True)
class Layout:
    """One reading of a sheet's header."""

    table: Table
    sheet: Sheet
    # The header's last row.
    header: Header
    headings: list[str]
    # Where the table's own columns are.
    columns: Mapping[str, int]
    # What the names of the file and the sheet say of every row.
    context: Facets
    # The columns of figures that have labels in their headings, by position.
    across: Mapping[int, Facets] = field(default_factory=dict)
    header_rows: int = 1

    @property
    def title(self) -> str:
        return replace(self.header, position=self.header.position + 1 - self.header_rows).title

    @property
    def missing(self) -> list[str]:
        given = {*self.columns, *self.context}
        for labels in self.across.values():
            given |= {*labels, labels["measure"]}
        if "period" in given:
            given |= {"date", "year"}
        if "date" in given:
            given.add("basis")
        if {"district", "district_id"} & given:
            given.add("area_id")
        return [column for column in self.table.required if column not in given]

    @property
    def shape(self) -> tuple[bool, list[str]]:
        """What the sheets of one table have in common."""
        area = self.headings[self.columns["area_id"]] if "area_id" in self.columns else ""
        keys = set(self.columns) & {*self.table.required, "school"} - {"date", "year", "basis"}
        return bool(self.across), sorted({*keys, plain_name(area)})


def find_layout(
    headers: Iterable[tuple[Sheet, Header]], table: Table, context: Facets
) -> Layout | None:
    """The first header with all of the table's columns, else the one with the most."""
    tried: list[Layout] = []
    for sheet, header in headers:
        columns = match_columns(header.names, table)
        long = Layout(
            table, sheet, header, header.cells, columns, {**_titled(header, table), **context}
        )
        if not long.missing:
            return _with_rows_below(long)
        tried.append(long)
    for long in list(tried):
        if (split := _split_over_rows(long)) and not split.missing:
            return split
        if wide := _wide(long, long.header):
            if not wide.missing:
                return _with_rows_below(wide)
            tried.append(wide)
    return min(tried, key=lambda layout: len(layout.missing), default=None)


def _split_over_rows(long: Layout) -> Layout | None:
    """Column names whose words are stacked in the rows that end in this one, above the figures.

    Columns at the left without any name are taken for the area and the date.
    """
    header, table = long.header, long.table
    if not any(re.fullmatch(r"[\d,]{3,}", cell) for cell in header.below(1)):
        return None
    above = range(-min(header.position, MOST_HEADER_ROWS - 1), 1)
    rows = [row for row in map(header.below, above) if sum(map(bool, row)) > 1]
    headings = [" ".join(filter(None, cells)) for cells in zip_longest(*rows)]
    columns = match_columns([plain_name(re.sub(r"\(.*", "", each)) for each in headings], table)
    keys = [name for name in table.required if name in ("area_id", "date", "year")]
    if len(rows) > 1 and not any(headings[: len(keys)]):
        columns = dict(zip(keys, range(len(keys)), strict=True)) | columns
        headings[: len(keys)] = keys
    return replace(long, headings=headings, columns=columns, header_rows=len(rows))


def _titled(header: Header, table: Table) -> dict[str, str]:
    """A school year that has a line of the title to itself."""
    lines = [[cell for cell in cells if cell] for _, cells in header.head[: header.position]]
    years = [line[0] for line in lines if len(line) == 1 and _SCHOOL_YEAR.fullmatch(line[0])]
    return {"period": years[0]} if len(years) == 1 and "grade" in table.columns else {}


def _with_rows_below(layout: Layout) -> Layout:
    """A header goes on in the next row where that has labels, and nothing under the keys."""
    header = layout.header
    for distance in range(1, MOST_HEADER_ROWS):
        below = Header(header.file_name, header.head, header.position + distance)
        wide = _wide(layout, below) if below.cells else None
        if wide is None or wide.missing or _is_data(below.cells, layout):
            break
        layout = wide
    return layout


def _is_data(cells: Sequence[str], layout: Layout) -> bool:
    """A row of an area called `State` has small counts, which could pass for ages."""
    needed = [i for name, i in layout.columns.items() if name in layout.table.required]
    if not layout.across and all(i < len(cells) and cells[i] for i in needed):
        return True
    keys = (i for name, i in layout.columns.items() if name not in layout.table.values)
    is_keyed = any(i < len(cells) and layout.headings[i] and cells[i] for i in keys)
    return is_keyed and any(cell.isdigit() and len(cell) < 4 for cell in cells)


def _wide(long: Layout, header: Header) -> Layout | None:
    """The deepest reading that ends in this row, and has figures across."""
    if not set(long.table.required) & set(long.table.values):
        return None
    readings = []
    for top in range(max(header.position - MOST_HEADER_ROWS + 1, 0), header.position + 1):
        rows = [header.below(i - header.position) for i in range(top, header.position + 1)]
        width = max(map(len, rows))
        rows = [respelled([*row, *[""] * (width - len(row))]) for row in rows]
        lowest = [next((c for c in cells[::-1] if c), "") for cells in zip(*rows, strict=True)]
        found = match_columns([plain_name(cell) for cell in lowest], long.table)
        columns = {name: i for name, i in found.items() if name not in long.table.values}
        # A pivot table leaves its corner empty, or says no more than this.
        is_corner = plain_name(lowest[0]) in ("", "row_labels")
        if is_corner and "area_id" in long.table.required:
            columns.setdefault("area_id", 0)
        if not columns:
            continue
        headings = _stacked(rows, max(columns.values()), long.table)
        for position in columns.values():
            headings[position] = lowest[position]
        if across := _across(headings, columns, long.table):
            wide = Layout(long.table, long.sheet, header, headings, columns, long.context, across)
            # A row with nothing over the figures is a title.
            is_heading = [any(row[i] for i in across) for row in rows]
            readings.append(replace(wide, header_rows=len(rows) - is_heading.index(True)))
    return min(readings, key=lambda layout: len(layout.missing), default=None)


def _stacked(rows: Sequence[Sequence[str]], last_key: int, table: Table) -> list[str]:
    """Each column's whole heading. An upper cell spans the columns up to the next one."""
    headings = []
    spanning = [""] * len(rows)
    for position, cells in enumerate(zip(*rows, strict=True)):
        first = next((i for i, cell in enumerate(cells) if cell), None)
        if first is None:
            headings.append("")
            continue
        spanning[first:] = cells[first:]
        headings.append(" ".join(dict.fromkeys(cell for cell in spanning if cell)))
        if position <= last_key:
            # A title over the keys says nothing of the figures.
            spanning = [cell if facets(cell, table) else "" for cell in spanning]
    return headings


def _across(headings: Sequence[str], columns: Mapping[str, int], table: Table) -> dict[int, Facets]:
    required = [column for column in table.required if column in table.values]
    taken = {*columns, *(["period"] if {"date", "year"} & set(columns) else [])} - {"basis"}
    across: dict[int, Facets] = {}
    for position, heading in enumerate(headings):
        labels = facets(heading, table) if heading and position not in columns.values() else None
        is_plain_count = plain_name(heading) in ("number", "count")
        if labels is None or not (labels or is_plain_count) or taken & set(labels):
            continue
        if "measure" in labels:
            across[position] = labels
        elif len(required) == 1:
            across[position] = {"measure": required[0], **labels}
    return across
