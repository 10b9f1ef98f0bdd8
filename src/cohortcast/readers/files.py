"""Find the tables in one file: by its header for a publisher's, else by its name."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

import pyarrow as pa

from cohortcast.readers.acs import ACS_PERSONS, is_person_file
from cohortcast.readers.facets import Facets, facets
from cohortcast.readers.findings import Findings, UnreadableFileError
from cohortcast.readers.formats import FORMATS
from cohortcast.readers.headers import FIPS_NAMES
from cohortcast.readers.layouts import Layout, find_layout
from cohortcast.readers.own import read_own, why_not
from cohortcast.readers.sheets import HEAD_ROWS, Body, Row, Sheet, open_sheets
from cohortcast.readers.tables import TABLES
from cohortcast.readers.text import Header, is_blank, plain_name, read_body

_TABLE_SUFFIXES = re.compile(r"(\.(csv|tsv|tab|txt|gz|xlsx|xlsm|xlsb|xls|ods|parquet))+$", re.I)
_NAMED_FACETS = ("period", "basis", "sex")


@dataclass(frozen=True)
class Part:
    """One file's or one worksheet's rows of a table."""

    name: str
    source_file: str
    rows: pa.Table
    has_fips_codes: bool = False
    # The headings of the columns that were read.
    headings: tuple[str, ...] = ()
    # The rows under the header, where some were left out or made into several.
    rows_read: int | None = None
    # Gives the column `cells`, where an earlier reading is taken up without it.
    read_cells: Callable[[], pa.Table] | None = None

    def repeats(self, other: "Part") -> bool:
        """Whether both have figures for the same thing, in whatever age groups."""
        skipped = {"age", "mother_age", *TABLES[self.name].values}
        shared = set(self.rows.column_names) & set(other.rows.column_names) - skipped
        keys = [column for column in TABLES[self.name].columns if column in shared]
        one, two = (part.rows.select(keys).to_pandas().drop_duplicates() for part in (self, other))
        return not one.merge(two).empty


def table_named(name: str) -> str | None:
    """The input table that a file or a worksheet is named after, with or without a year."""
    return _named(name)[0]


def is_one_of_several(name: str) -> bool:
    """Whether a name has a year or a sex beside that of its table."""
    return bool(_named(name)[1])


def _named(name: str) -> tuple[str | None, Facets]:
    stem = _TABLE_SUFFIXES.sub("", name)
    if plain_name(stem) in TABLES:
        return plain_name(stem), {}
    for table in TABLES:
        words = table.replace("_", r"[\W_]+")
        rest, count = re.subn(rf"(?i)^{words}(?![a-z])|(?<![a-z]){words}$", "", stem)
        if count and (said := _said_by(rest, table)):
            return table, said
    return None, {}


def _said_by(name: str, table: str) -> Facets:
    """What a name such as `2020 Census` says of all of a table's rows."""
    said = facets(re.sub(r"(?<!\d)(\d{4})_(\d{4})", r"\1-\2", name), TABLES[table]) or {}
    is_dated = {"date", "year"} & set(TABLES[table].required)
    return {facet: said[facet] for facet in _NAMED_FACETS if facet in said and is_dated}


def read_file(path: Path, findings: Findings) -> list[Part]:
    sheets = open_sheets(path)
    table, context = _named(path.name)
    if sheets and sheets[0].delimiter:
        return _read_sheet(sheets, path.name, table, context, findings)
    if table:
        return _read_named_workbook(sheets, path.name, table, context, findings)
    parts = []
    for sheet in sheets:
        about = findings.about(f"{path.name} [{sheet.name}]") if len(sheets) > 1 else findings
        try:
            parts += _read_sheet([sheet], path.name, *_named(sheet.name or ""), about)
        except UnreadableFileError as error:
            about.add("error", str(error), error.row)
    return parts


def layout_of(path: Path, table: str) -> Layout | None:
    return find_layout(_headers(open_sheets(path), path.name), TABLES[table], _named(path.name)[1])


def _read_named_workbook(
    sheets: list[Sheet], file_name: str, table: str, context: Facets, findings: Findings
) -> list[Part]:
    """Read each sheet that has more of the table, and name any other that has figures."""
    layouts = _sheet_layouts(sheets, file_name, table, context)
    fitting = [layout for layout in layouts if not layout.missing]
    if not fitting or any(_published([each.sheet], file_name) for each in fitting[:1]):
        return _read_sheet(sheets, file_name, table, context, findings)
    fitting.sort(
        key=lambda each: (
            plain_name(each.sheet.name or "") != table,
            bool(each.across),
            -len(each.columns.keys() & {*each.table.required}),
        )
    )
    read: list[tuple[Part, Findings]] = []
    first = fitting[0]
    for layout in fitting:
        own = Findings(f"{file_name} [{layout.sheet.name}]")
        try:
            part = _own_part(layout, table, own) if layout.shape == first.shape else None
        except UnreadableFileError as error:
            where = own.file if len(fitting) > 1 else findings.file
            findings.about(where).add("error", str(error), error.row)
            continue
        if part and not any(part.repeats(other) for other, _ in read):
            read.append((part, own))
        else:
            names = f'sheet "{first.sheet.name}" was read, "{layout.sheet.name}" was not'
            findings.add("warning", f"has the table twice; {names}")
    for layout in layouts:
        if layout.missing and _has_figures(layout.header):
            findings.add(
                "warning", f'sheet "{layout.sheet.name}" was not read: it {why_not(layout)}'
            )
    parts = []
    for part, own in read:
        name = findings.file + own.file.removeprefix(file_name) * (len(read) > 1)
        findings.rows.extend({**row, "file": name} for row in own.rows)
        parts.append(replace(part, source_file=name))
    return parts


def _sheet_layouts(
    sheets: list[Sheet], file_name: str, table: str, context: Facets
) -> list[Layout]:
    layouts = []
    for sheet in sheets:
        name = sheet.name or ""
        said = {**context, **(_named(name)[1] or _said_by(name, table))}
        if layout := find_layout(_headers([sheet], file_name), TABLES[table], said):
            layouts.append(layout)
    if sum(each.missing == ["area_id"] for each in layouts) > 1 and all(e.missing for e in layouts):
        return [replace(e, context={**e.context, "area_id": e.sheet.name or ""}) for e in layouts]
    return layouts


def _has_figures(header: Header) -> bool:
    rows = ([cell for cell in cells if cell] for _, cells in header.head)
    return sum(len(cells) > 1 and cells[-1].replace(".", "").isdigit() for cells in rows) > 2


def _headers(sheets: list[Sheet], file_name: str) -> Iterator[tuple[Sheet, Header]]:
    for sheet in sheets:
        head: list[Row] = []
        try:
            head.extend(islice((row for row in sheet.rows() if not is_blank(row[1])), HEAD_ROWS))
        except UnreadableFileError:
            # The fault is reported if this turns out to be the way to read the file.
            if not head and sheet is sheets[0]:
                raise
        for position in range(len(head)):
            if len(head[position][1]) > 1 or position == 0:
                yield sheet, Header(file_name, head, position)


def _read_sheet(
    sheets: list[Sheet], file_name: str, table: str | None, context: Facets, findings: Findings
) -> list[Part]:
    layout = find_layout(_headers(sheets, file_name), TABLES[table], context) if table else None
    # A user's own header has only the table's columns; an export named deaths.txt has others.
    is_plain = layout and set(layout.header.names) <= {"", *layout.table.columns}
    if not is_plain and (published := _published(sheets, file_name)):
        return [_published_part(*published, findings)]
    if table is None:
        findings.add("warning", f"was not read: {_why_unknown(sheets, file_name)}")
        return []
    if layout is None:
        raise UnreadableFileError(f"is empty; expected {', '.join(TABLES[table].required)}")
    return [_own_part(layout, table, findings)]


def _own_part(layout: Layout, table: str, findings: Findings) -> Part:
    if layout.table.steers:
        findings = replace(findings, left_out_severity="warning")
    rows, headings, size = read_own(layout, findings)
    area = layout.headings[layout.columns["area_id"]] if "area_id" in layout.columns else ""
    return Part(table, findings.file, rows, plain_name(area) in FIPS_NAMES, tuple(headings), size)


def _why_unknown(sheets: list[Sheet], file_name: str) -> str:
    why = "it is not named after an input table, and its header is not that of a publisher's format"
    for _, header in _headers(sheets[:1], file_name):
        if header.names[:1] == ["label_grouping"]:
            return (
                "it is a table as data.census.gov shows it, which has no area codes; "
                "use the ZIP download of the table, and unpack its Data file here"
            )
        fitting = [name for name, table in TABLES.items() if {*table.required} <= {*header.names}]
        if fitting:
            table = max(fitting, key=lambda name: len(TABLES[name].required))
            return f"{why}; it has the columns of {table}, so give it that name"
    return why


def _published(sheets: list[Sheet], file_name: str) -> tuple[str, Sheet, Header] | None:
    for sheet, header in _headers(sheets, file_name):
        if is_person_file(header.names):
            return "acs_persons", sheet, header
        for name, layout in FORMATS.items():
            if layout.locate(header):
                return name, sheet, header
    return None


def _published_part(name: str, sheet: Sheet, header: Header, findings: Findings) -> Part:
    if name == "acs_persons":
        names = header.names
        wanted = {name: names.index(name) for name in ACS_PERSONS.columns if name in names}
        rows = read_body(Body(sheet, header.row), header.cells, wanted, findings)
        return Part(name, findings.file, rows, headings=tuple(map(str.upper, wanted)))
    layout = FORMATS[name]
    under = Body(sheet, header.head[header.position + layout.rows_of(header) - 1][0])
    try:
        # Footnotes are part of a publisher's layout, and not worth a finding.
        quiet = replace(findings, left_out_severity=None)
        rows = layout.read(header, under, sheet.delimiter, quiet)
    except UnreadableFileError as error:
        findings.add("error", str(error), error.row)
        rows = layout.schema.empty_table()
    return Part(name, findings.file, rows, True, layout.used_headings(header))
