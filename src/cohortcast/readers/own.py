"""Read one of the user's own tables from a sheet, in whatever layout it has."""

import re

import pyarrow as pa
import pyarrow.compute as pc

from cohortcast.readers import dates, periods, wide
from cohortcast.readers.columns import figures, with_column
from cohortcast.readers.findings import AN_EXPORT, Findings, UnreadableFileError
from cohortcast.readers.headers import refuse_repeats
from cohortcast.readers.labels import LABELS
from cohortcast.readers.layouts import Layout
from cohortcast.readers.merged import fill_labels
from cohortcast.readers.sheets import Body
from cohortcast.readers.text import plain_name, read_body
from cohortcast.readers.tidy import distinct, replace, respell, tidy

_DERIVED = re.compile(LABELS["derived"], re.IGNORECASE)
_SCALED = re.compile(r"\b(in |\()(thousands|millions|1,?000s|'?000s)\b", re.IGNORECASE)
_OF_AN_EXPORT = ("scenario", "area_name", "level", "region_id")
_ELSEWHERE = {
    "area_id": "A column of names, headed name or county, would do",
    "date": "The dates may also be headings, or in the name of the file or the sheet",
    "year": "The years may also be headings, or in the name of the file or the sheet",
    "sex": "The sexes may also be headings",
    "age": "The ages may also be headings",
}


def why_not(layout: Layout) -> str:
    """What a header lacks, and what else would supply it."""
    missing = layout.missing
    cells = ", ".join(cell for cell in layout.headings if cell)
    hint = f". {_ELSEWHERE[missing[0]]}" if missing[0] in _ELSEWHERE else ""
    return (
        f"has no column {', '.join(missing)}; expected {', '.join(layout.table.required)}, "
        f"but the header reads {cells[:200]}{hint}"
    )


def read_own(layout: Layout, findings: Findings) -> tuple[pa.Table, list[str], int]:
    """The table's rows, a figure to each; the headings that they came from; the sheet's rows."""
    if layout.missing:
        raise UnreadableFileError(why_not(layout), layout.header.row)
    names = [plain_name(heading) for heading in layout.headings]
    if set(_OF_AN_EXPORT) <= set(names) and not layout.table.steers:
        raise UnreadableFileError(AN_EXPORT, layout.header.row)
    refuse_repeats(names, dict(layout.columns), layout.header.row)
    groups = wide.figure_columns(layout)
    used = sorted({*layout.columns.values(), *(i for g in groups.values() for i in g.values())})
    unused = [i for i, heading in enumerate(layout.headings) if heading and i not in used]
    wanted = dict(sorted(layout.columns.items(), key=lambda column: column[1]))
    if layout.across or layout.table.steers:
        others = range(len(layout.headings)) if layout.table.steers else used + unused
        wanted |= {str(i): i for i in others if i not in layout.columns.values()}
    body = Body(layout.sheet, layout.header.row)
    rows = fill_labels(read_body(body, layout.headings, wanted, findings), layout, findings)
    size = len(rows)
    if layout.table.steers:
        rows = _without_other_columns(rows, layout, used)
    _name_the_unused(rows, layout, unused, findings)
    if not layout.sheet.is_utf8_or_marked:
        _name_the_code_page(rows, findings)
    if scaled := _SCALED.search(layout.title):
        message = f'has "{scaled[2]}" in its title, but its figures were read as they stand'
        findings.add("warning", message)
    if layout.across:
        if not groups:
            raise UnreadableFileError("has no column of figures", layout.header.row)
        rows = wide.lengthen(rows, groups)
    rows = tidy(
        _with_labels(rows, layout),
        layout.table,
        layout.sheet.delimiter,
        findings,
        headings={name: names[i] for name, i in layout.columns.items()},
        is_text=layout.sheet.is_text,
    )
    if "basis" in layout.table.columns and "basis" not in layout.columns:
        named = layout.context.get("basis")
        rows = periods.with_bases(rows, named, layout.title, layout.header.row, findings)
    return rows, [layout.headings[i] for i in used], size


def _with_labels(rows: pa.Table, layout: Layout) -> pa.Table:
    """Add what the names say, and put a heading's period into the table's date or year."""
    columns = layout.table.columns
    time = "date" if "date" in columns else "year"
    for name, label in layout.context.items():
        column = time if name == "period" else name
        is_wanted = column in columns if name != "basis" else name not in columns
        if is_wanted and not {name, column} & set(rows.column_names):
            rows = rows.append_column(name, pa.repeat(label, len(rows)))
    if "period" in rows.column_names:
        if time == "date":
            rows = respell(rows, "period", dates.iso_dates)
        elif "exposure" not in columns:
            # For births and deaths, `July 2020` is a month of events and no year.
            rows = respell(rows, "period", periods.years_of_dates)
        rows = rows.rename_columns({"period": time})
    if "basis" in rows.column_names and "basis" not in columns:
        if "date" in rows.column_names:
            # Without a basis, SQL would take a census's bare year for 1 July.
            years = {year: f"{year}-04-01" for year in distinct(rows, "date") if len(year) == 4}
            is_census = pc.is_in(rows["basis"], pa.array(["census", "base"]))
            days = pc.if_else(is_census, replace(rows, "date", years)["date"], rows["date"])
            rows = with_column(rows, "date", days)
        rows = rows.drop_columns("basis")
    return rows


def _without_other_columns(rows: pa.Table, layout: Layout, used: list[int]) -> pa.Table:
    """A column that is passed over could be what limits a row to one scenario, age or sex."""
    others = [i for i in range(len(layout.headings)) if i not in used]
    for i in others:
        if layout.headings[i] or rows[str(i)].null_count < len(rows):
            name = f'"{layout.headings[i][:60]}",' if layout.headings[i] else f"{i + 1}, unnamed,"
            raise UnreadableFileError(
                f"has the column {name} which would be passed over; expected only "
                f"{', '.join(layout.table.columns)}",
                layout.header.row,
            )
    return rows.drop_columns([str(i) for i in others])


def _name_the_unused(rows: pa.Table, layout: Layout, unused: list[int], findings: Findings) -> None:
    """Among columns of figures, one whose heading was not understood is likely a loss."""
    lost = [
        i
        for i in unused
        if layout.across
        and not _DERIVED.search(layout.headings[i])
        and (
            "grade" not in layout.table.columns
            or re.search(r"(?i)grade|\bk|\d", layout.headings[i])
        )
        and figures(pc.replace_substring(rows[str(i)], ",", "")).notna().any()
    ]
    for severity, what, positions in (
        ("warning", "figures under headings that were not understood, and are not used", lost),
        ("info", "columns that are not used", [i for i in unused if i not in lost]),
    ):
        if positions:
            headings = ", ".join(layout.headings[i] for i in positions)
            findings.add(severity, f"has {what}: {headings[:200]}", layout.header.row)


def _name_the_code_page(rows: pa.Table, findings: Findings) -> None:
    """No file says which code page it is in, so show the reading that was taken."""
    values = (value for column in rows.column_names[1:] for value in distinct(rows, column))
    if example := next((value for value in values if not value.isascii()), None):
        findings.add(
            "warning",
            f'is not UTF-8, and was read as Windows-1252; if "{example[:60]}" is misspelled, '
            "save the file as UTF-8",
        )
