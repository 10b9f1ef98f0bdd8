"""Make a user's table read as it would have if no spreadsheet had touched it."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping

import pyarrow as pa
import pyarrow.compute as pc

from cohortcast.readers import dates
from cohortcast.readers.findings import Findings, UnreadableFileError
from cohortcast.readers.numbers import COUNTS, FRACTIONS, AmbiguousValueError, Numbers
from cohortcast.readers.tables import Table

TOTAL = r"(?i)^((grand |sub-? ?)?totals?\b.*|.* total|sum|all( \w+)?|both( sexes)?|persons):?$"
_TRAITS = ("sex", "age", "mother_age", "race", "type")
_LABELS = (
    *("level", "basis", "sex", "race", "mother_race", "father_race", "bridged_race", "type"),
    *("treatment", "indicator", "model", "source", "scenario", "measure"),
)
# No-break spaces, and the full-width forms of ASCII.
_LOOKALIKES = {0xA0: " ", 0x202F: " "} | {code + 0xFEE0: chr(code) for code in range(0x21, 0x7F)}
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'(\d.*)""")


def distinct(table: pa.Table, column: str) -> list[str]:
    return list(pc.unique(table[column]).drop_null().to_pylist())


def replace(table: pa.Table, column: str, new_values: Mapping[str, str | None]) -> pa.Table:
    changed = {old: new for old, new in new_values.items() if old != new}
    if not changed:
        return table
    places = pc.index_in(table[column], pa.array(changed, pa.string()))
    new = pc.take(pa.array(changed.values(), pa.string()), places)
    values = pc.if_else(pc.is_null(places), table[column], new)
    return table.set_column(table.column_names.index(column), column, values)


def leave_out(table: pa.Table, rows: pa.Array, what: str, findings: Findings) -> pa.Table:
    findings.left_out(what, table["source_row"].filter(rows).to_pylist())
    return table.filter(pc.invert(rows))


def is_total(values: pa.ChunkedArray) -> pa.ChunkedArray:
    labels = pc.unique(values)
    return pc.is_in(values, labels.filter(pc.match_substring_regex(labels, TOTAL)))


def tidy(table: pa.Table, layout: Table, delimiter: str | None, findings: Findings) -> pa.Table:
    for column in table.column_names[1:]:
        table = _respell(table, column, _plain_text)
    for column in _LABELS:
        table = _respell(table, column, _one_spelling)
    table = _without_totals(table, layout, findings)
    numeric = [column for column in table.column_names if column in COUNTS | FRACTIONS]
    table = plain_numbers(table, numeric, delimiter, findings)
    table = _respell(table, "date", dates.iso_dates)
    for column in ("age", "mother_age"):
        table = _respell(table, column, dates.age_groups)
    return table


def plain_numbers(
    table: pa.Table, columns: list[str], delimiter: str | None, findings: Findings
) -> pa.Table:
    numbers = {
        column: Numbers(distinct(table, column))
        for column in columns
        if not pc.all(pc.ascii_is_decimal(table[column]), min_count=0).as_py()
    }
    in_file = {mark for each in numbers.values() for mark in each.proven_marks}
    for column, each in numbers.items():
        is_count = column not in FRACTIONS
        try:
            mark = each.decimal_mark(in_file, delimiter, is_count=is_count)
        except AmbiguousValueError as error:
            raise _located(table, column, error) from error
        if is_count and delimiter == "," and not in_file and (value := each.may_be_thousands()):
            message = f'{column} "{value}" was read with a decimal point; if it means thousands, '
            findings.add("warning", message + "remove the points", _row_of(table, column, value))
        table = replace(table, column, each.plain(mark))
    return table


def _respell(
    table: pa.Table, column: str, spell: Callable[[Iterable[str]], Mapping[str, str]]
) -> pa.Table:
    if column not in table.column_names:
        return table
    try:
        return replace(table, column, spell(distinct(table, column)))
    except AmbiguousValueError as error:
        raise _located(table, column, error) from error


def _row_of(table: pa.Table, column: str, value: str) -> int:
    return int(table["source_row"][pc.index(table[column], value).as_py()].as_py())


def _located(table: pa.Table, column: str, error: AmbiguousValueError) -> UnreadableFileError:
    message = f'{column} "{error.value}" is ambiguous: {error}'
    return UnreadableFileError(message, _row_of(table, column, error.value))


def _plain_text(values: Iterable[str]) -> dict[str, str]:
    """Undo what does not show: split accents, odd spaces, and a spreadsheet's ="01001"."""
    plain = {}
    for value in values:
        if not value.isascii():
            plain[value] = unicodedata.normalize("NFC", value).translate(_LOOKALIKES)
        elif (kept := _KEPT_AS_TEXT.fullmatch(value)) and (text := kept[1] or kept[2]):
            plain[value] = text
    return plain


def _one_spelling(values: Iterable[str]) -> dict[str, str]:
    """`Low`, `low` and `low.` are one label, spelled as it first appears."""
    first: dict[str, str] = {"baseline": "baseline"}
    return {
        value: first.setdefault(value.casefold().rstrip("."), value.rstrip(".") or value)
        for value in values
    }


def _without_totals(table: pa.Table, layout: Table, findings: Findings) -> pa.Table:
    """Leave out rows that add up others. A total with no detail beside it is the figure itself."""
    keys = [column for column in layout.required if column not in {"parent_id"} | _values(layout)]
    labelled = pa.repeat(False, len(table))
    for column in table.column_names[1:]:
        if column not in _TRAITS or column == table.column_names[1]:
            labelled = pc.or_(labelled, is_total(table[column]))
    lacks_key = pa.repeat(False, len(table))
    for column in keys:
        lacks_key = pc.or_(lacks_key, pc.is_null(table[column]))
    for column in {"date", "year"} & set(keys):
        lacks_key = pc.or_(lacks_key, is_total(table[column]))
    if len(table):
        table = leave_out(table, pc.and_(labelled, lacks_key), "totals", findings)

    traits = [column for column in _TRAITS if column in table.column_names]
    if not any(pc.any(is_total(table[column])).as_py() for column in traits):
        return table
    cell = [name for name in ("area_id", "date", "year", "basis", "source") if name in keys]
    frame = table.select(cell).to_pandas()
    # One bit for each trait that the row is a total over.
    frame["summed"] = sum(is_total(table[name]).to_numpy() << i for i, name in enumerate(traits))
    kinds = frame.drop_duplicates()
    pairs = frame.reset_index().merge(kinds, on=cell, suffixes=("", "_other"))
    is_finer = (pairs.summed != pairs.summed_other) & (pairs.summed_other & ~pairs.summed == 0)
    has_detail = pa.array(frame.index.isin(pairs["index"][is_finer]))
    table = leave_out(table, has_detail, "totals of other rows", findings)
    for column in set(traits) & set(layout.optional):
        totals = (value for value in distinct(table, column) if re.match(TOTAL, value))
        table = replace(table, column, dict.fromkeys(totals))
    return table


def _values(layout: Table) -> set[str]:
    return set(layout.required) & (COUNTS | FRACTIONS) - {"year"}
