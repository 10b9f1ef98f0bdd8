"""Find the tables in one file: by its header for a publisher's, else by its name."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

import pyarrow as pa

from cohortcast.readers.acs import ACS_PERSONS
from cohortcast.readers.findings import Findings, UnreadableFileError
from cohortcast.readers.formats import FORMATS
from cohortcast.readers.headers import FIPS_NAMES, match_columns, refuse_repeats
from cohortcast.readers.sheets import HEAD_ROWS, Body, Row, Sheet, open_sheets
from cohortcast.readers.tables import TABLES
from cohortcast.readers.text import Header, is_blank, plain_name, read_body
from cohortcast.readers.tidy import distinct, tidy

_TABLE_SUFFIXES = re.compile(r"(\.(csv|tsv|tab|txt|gz|xlsx|xlsm|xlsb|xls|ods|parquet))+$", re.I)


@dataclass(frozen=True)
class Part:
    """One file's or one worksheet's rows of a table."""

    name: str
    source_file: str
    rows: pa.Table
    has_fips_codes: bool = False


def table_named(name: str) -> str | None:
    """The input table that a file or a worksheet is named after."""
    table = plain_name(_TABLE_SUFFIXES.sub("", name))
    return table if table in TABLES else None


def read_file(path: Path, findings: Findings) -> list[Part]:
    sheets = open_sheets(path)
    if sheets and sheets[0].delimiter:
        part = _read_sheet(sheets, path.name, table_named(path.name), findings)
        return [part] if part else []
    if table := table_named(path.name):
        return _read_named_workbook(sheets, path.name, table, findings)
    parts = []
    for sheet in sheets:
        table = table_named(sheet.name or "")
        about = findings.about(f"{path.name} [{sheet.name}]") if len(sheets) > 1 else findings
        try:
            parts.append(_read_sheet([sheet], path.name, table, about))
        except UnreadableFileError as error:
            about.add("error", str(error), error.row)
    return [part for part in parts if part]


def _read_named_workbook(
    sheets: list[Sheet], file_name: str, table: str, findings: Findings
) -> list[Part]:
    """Read the sheet that has the table's columns, and name any other that has them too."""
    fitting = [
        sheet for sheet in sheets if not _missing(_best_header([sheet], "", table)[1], table)
    ]
    fitting.sort(key=lambda sheet: table_named(sheet.name or "") != table)
    for other in fitting[1:]:
        message = f'has the table twice; sheet "{fitting[0].name}" was read, "{other.name}" was not'
        findings.add("warning", message)
    part = _read_sheet(fitting[:1] or sheets, file_name, table, findings)
    return [part] if part else []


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


def _rows_under(sheet: Sheet, header: Header, header_rows: int = 1) -> Body:
    return Body(sheet, header.head[header.position + header_rows - 1][0])


def _read_sheet(
    sheets: list[Sheet], file_name: str, table: str | None, findings: Findings
) -> Part | None:
    sheet, header = _best_header(sheets, file_name, table) if table else (None, None)
    # A user's own header has only the table's columns; an export named deaths.txt has others.
    is_plain = table and header and set(header.names) <= {"", *TABLES[table].columns}
    if not is_plain and (part := _read_published(sheets, file_name, findings)):
        return part
    if table is None:
        findings.add(
            "warning",
            "was not read: it is not named after an input table, and its header is not that of a "
            "publisher's format",
        )
        return None
    if sheet is None or header is None:
        raise UnreadableFileError(f"is empty; expected {', '.join(TABLES[table].required)}")
    return _read_own(sheet, header, table, findings)


def _read_published(sheets: list[Sheet], file_name: str, findings: Findings) -> Part | None:
    for sheet, header in _headers(sheets, file_name):
        names = header.names
        if set(ACS_PERSONS.required) <= set(names):
            wanted = {name: names.index(name) for name in ACS_PERSONS.columns if name in names}
            rows = read_body(_rows_under(sheet, header), header.cells, wanted, findings)
            return Part("acs_persons", findings.file, rows)
        for name, layout in FORMATS.items():
            if layout.locate(header):
                under = _rows_under(sheet, header, layout.header_rows)
                try:
                    # Footnotes are part of a publisher's layout, and not worth a finding.
                    quiet = replace(findings, lists_left_out=False)
                    rows = layout.read(header, under, sheet.delimiter, quiet)
                except UnreadableFileError as error:
                    findings.add("error", str(error), error.row)
                    rows = layout.schema.empty_table()
                return Part(name, findings.file, rows, has_fips_codes=True)
    return None


def _best_header(
    sheets: list[Sheet], file_name: str, table: str
) -> tuple[Sheet, Header] | tuple[None, None]:
    """The first row with all of the table's columns, else the one with the most."""
    best: tuple[Sheet, Header] | tuple[None, None] = (None, None)
    for sheet, header in _headers(sheets, file_name):
        if best[1] is None or len(_missing(header, table)) < len(_missing(best[1], table)):
            best = sheet, header
            if not _missing(header, table):
                break
    return best


def _missing(header: Header | None, table: str) -> list[str]:
    found = match_columns(header.names, TABLES[table]) if header else {}
    return [column for column in TABLES[table].required if column not in found]


def _read_own(sheet: Sheet, header: Header, table: str, findings: Findings) -> Part:
    layout, names = TABLES[table], header.names
    if missing := _missing(header, table):
        raise UnreadableFileError(
            f"has no column {', '.join(missing)}; expected {', '.join(layout.required)}, "
            f"but the header reads {', '.join(header.cells)[:200]}",
            header.row,
        )
    found = match_columns(names, layout)
    refuse_repeats(names, found, header.row)
    wanted = dict(sorted(found.items(), key=lambda column: column[1]))
    rows = read_body(_rows_under(sheet, header), header.cells, wanted, findings)
    if unused := [cell for i, cell in enumerate(header.cells) if cell and i not in found.values()]:
        findings.add(
            "info", f"has columns that are not used: {', '.join(unused)[:200]}", header.row
        )
    if not sheet.is_utf8_or_marked:
        _name_the_code_page(rows, findings)
    has_fips_codes = "area_id" in found and names[found["area_id"]] in FIPS_NAMES
    return Part(table, findings.file, tidy(rows, layout, sheet.delimiter, findings), has_fips_codes)


def _name_the_code_page(rows: pa.Table, findings: Findings) -> None:
    """No file says which code page it is in, so show the reading that was taken."""
    values = (value for column in rows.column_names[1:] for value in distinct(rows, column))
    if example := next((value for value in values if not value.isascii()), None):
        findings.add(
            "warning",
            f'is not UTF-8, and was read as Windows-1252; if "{example[:60]}" is misspelled, '
            "save the file as UTF-8",
        )
