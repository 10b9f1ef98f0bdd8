"""Make a user's table read as it would have if no spreadsheet had touched it."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from functools import partial

import pyarrow as pa
import pyarrow.compute as pc

from cohortcast.readers import dates, periods, totals
from cohortcast.readers.age_labels import age_meanings
from cohortcast.readers.columns import figures, matches, with_column
from cohortcast.readers.facets import UNKNOWN
from cohortcast.readers.findings import Findings, UnreadableFileError
from cohortcast.readers.labels import LABELS
from cohortcast.readers.numbers import COUNTS, FRACTIONS, AmbiguousValueError, Numbers
from cohortcast.readers.tables import Table
from cohortcast.readers.totals import TOTAL, TRAITS

_AGES = ("age", "mother_age")
_STATISTIC = r"(?i)median|mean|average|percent|ratio|%"
_UNSTATED = rf"(?i)^({UNKNOWN}|u|999|\?)$"
# Leaving out more than this share of the people changes the rates.
_NOTABLE_SHARE = 0.02
_LABELS = (
    *("level", "basis", "sex", "race", "mother_race", "father_race", "bridged_race", "type"),
    *("treatment", "indicator", "model", "source", "measure"),
)
# No-break spaces, and the full-width forms of ASCII.
_LOOKALIKES = {0xA0: " ", 0x202F: " "} | {code + 0xFEE0: chr(code) for code in range(0x21, 0x7F)}
_BETWEEN_WORDS = re.compile(r"(?<=\w)(?:[\s_]+|-(?!\d))(?=\w)")
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'([\d=+@-].*)""")


def distinct(table: pa.Table, column: str) -> list[str]:
    return list(pc.unique(table[column]).drop_null().to_pylist())


def replace(table: pa.Table, column: str, new_values: Mapping[str, str | None]) -> pa.Table:
    changed = {old: new for old, new in new_values.items() if old != new}
    if not changed:
        return table
    places = pc.index_in(table[column], pa.array(changed, pa.string()))
    new = pc.take(pa.array(changed.values(), pa.string()), places)
    return with_column(table, column, pc.if_else(pc.is_null(places), table[column], new))


def leave_out(table: pa.Table, rows: pa.Array, what: str, findings: Findings) -> pa.Table:
    findings.left_out(what, table["source_row"].filter(rows).to_pylist())
    return table.filter(pc.invert(rows))


def is_total(values: pa.ChunkedArray) -> pa.ChunkedArray:
    return matches(values, TOTAL)


def tidy(
    table: pa.Table,
    layout: Table,
    delimiter: str | None,
    findings: Findings,
    *,
    headings: Mapping[str, str] | None = None,
    is_text: Callable[[str], bool] = lambda _value: False,
) -> pa.Table:
    """headings: what the file calls each column, which can say that it holds codes."""
    headings = headings or {}
    for column in table.column_names[1:]:
        table = respell(table, column, _plain_text)
    for column in _LABELS:
        table = respell(table, column, one_spelling)
    if "grade" in table.column_names:
        table = _with_school_codes(table)
    for column in {"date", "year"} & set(table.column_names):
        table = respell(table, column, partial(periods.in_words, column=column))
        # A census has no year of events.
        table = table.filter(pc.not_equal(table[column], "census").fill_null(True))
    table = _without_summaries(table, layout, findings)
    table = respell(table, "year", partial(periods.years, kept=_year_kept(layout, headings)))
    numeric = [column for column in table.column_names if column in COUNTS | FRACTIONS]
    table = plain_numbers(
        table, numeric, delimiter, findings, is_text=is_text, keeps_percent=layout.steers
    )
    table = respell(table, "date", dates.iso_dates)
    if layout.steers and "age" in table.column_names:
        # Its rows are no cells of one table, so none is a total of others or of unknown age.
        table = respell(table, "age", dates.age_groups)
        every_age = (label for label in distinct(table, "age") if re.match(TOTAL, label))
        return replace(table, "age", dict.fromkeys(every_age))
    for column in set(_AGES) & set(table.column_names):
        table = respell(table, column, dates.age_groups)
        table = _with_age_meanings(table, column, layout, headings.get(column, ""), findings)
    table = _without_totals(table, layout, findings)
    return _without_unknowns(table, layout, findings)


def plain_numbers(
    table: pa.Table,
    columns: list[str],
    delimiter: str | None,
    findings: Findings,
    *,
    is_text: Callable[[str], bool] = lambda _value: False,
    keeps_percent: bool = False,
) -> pa.Table:
    numbers = {
        column: Numbers(distinct(table, column))
        for column in columns
        if not pc.all(pc.ascii_is_decimal(pc.ascii_ltrim(table[column], "-")), min_count=0).as_py()
    }
    in_file = {mark for each in numbers.values() for mark in each.proven_marks}
    for column, each in numbers.items():
        is_count = column not in FRACTIONS
        # Whoever types a count as 40.796 into a workbook would save it with semicolons.
        point = next((value for value in each.doubtful if "." in value), None)
        is_typed = is_count and point is not None and is_text(point)
        try:
            mark = each.decimal_mark(in_file, ";" if is_typed else delimiter, is_count=is_count)
        except AmbiguousValueError as error:
            raise _located(table, column, error) from error
        if is_count and delimiter == "," and not in_file and (value := each.may_be_thousands()):
            message = f'{column} "{value}" was read with a decimal point; if it means thousands, '
            findings.add("warning", message + "remove the points", _row_of(table, column, value))
        table = replace(table, column, each.plain(mark, keeps_percent=keeps_percent or is_count))
    return table


def respell(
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
        kept = _KEPT_AS_TEXT.fullmatch(value)
        text = (kept and (kept[1] or kept[2])) or value
        is_plain = text.isascii()
        plain[value] = (
            text if is_plain else unicodedata.normalize("NFC", text).translate(_LOOKALIKES)
        )
    return plain


def one_spelling(values: Iterable[str]) -> dict[str, str]:
    """`Low gain`, `low_gain` and `low gain.` are one label, spelled as it first appears."""
    first: dict[str, str] = {"baseline": "baseline"}
    return {
        value: first.setdefault(
            _BETWEEN_WORDS.sub(" ", value.casefold().rstrip(".")), value.rstrip(".") or value
        )
        for value in values
    }


def _year_kept(layout: Table, headings: Mapping[str, str]) -> str | None:
    """A school year is named for its fall, and a year of events for the June that ends it."""
    if {"students", "old_district"} & set(layout.columns):
        return "first"
    is_fiscal = "net_migration" in layout.columns or headings.get("year") in ("fiscal_year", "fy")
    return "last" if is_fiscal else None


def _count_column(layout: Table) -> str | None:
    return next((column for column in layout.values if column in COUNTS), None)


def _with_age_meanings(
    table: pa.Table, column: str, layout: Table, heading: str, findings: Findings
) -> pa.Table:
    count = _count_column(layout)
    if not count or not any(label[:1].isdigit() for label in distinct(table, column)):
        return table
    people = figures(table[count]).groupby(table[column].to_pandas()).sum().to_dict()
    is_everyone = column in layout.required or count == "deaths"
    return replace(table, column, age_meanings(people, heading, findings, is_everyone=is_everyone))


def _without_summaries(table: pa.Table, layout: Table, findings: Findings) -> pa.Table:
    """Leave out a median age, and a total that does not say what it is the total of."""
    keys = [column for column in layout.required if column not in ("parent_id", *layout.values)]
    labelled = lacks_key = pa.repeat(False, len(table))
    for column in table.column_names[1:]:
        if column not in TRAITS or column == table.column_names[1]:
            labelled = pc.or_(labelled, is_total(table[column]))
    for column in set(keys) & set(table.column_names) - {"basis"}:
        lacks_key = pc.or_(lacks_key, pc.is_null(table[column]))
    if len(table):
        table = leave_out(table, pc.and_(labelled, lacks_key), "totals", findings)
    for column in set(_AGES) & set(table.column_names):
        table = leave_out(table, matches(table[column], _STATISTIC), "medians and shares", findings)
    return table


def _without_totals(table: pa.Table, layout: Table, findings: Findings) -> pa.Table:
    """Leave out rows that add up others. A total with no detail beside it is the figure itself."""
    for column in {"date", "year"} & set(table.column_names) & set(layout.required):
        is_sum = is_total(table[column])
        sums, table = table.filter(is_sum), leave_out(table, is_sum, "totals", findings)
        totals.check_totals(sums, table, column, layout, findings)
    for column in ("school", "district"):
        if column in table.column_names:
            table = _without_subtotals(table, column, layout, findings)
    has_detail = totals.trait_totals(table, layout, findings)
    table = leave_out(table, has_detail, "totals of other rows", findings)
    for column in set(TRAITS) & set(table.column_names) & set(layout.optional):
        labels = (value for value in distinct(table, column) if re.match(TOTAL, value))
        table = replace(table, column, dict.fromkeys(labels))
    return table


def _without_subtotals(table: pa.Table, column: str, layout: Table, findings: Findings) -> pa.Table:
    """Of schools or of districts."""
    is_sum = matches(table[column], LABELS["all_districts"])
    sums, details = table.filter(is_sum), table.filter(pc.invert(is_sum))
    if not len(details):
        return table
    labels = [
        "area_id",
        "district_id",
        "school_id",
        "school" if column == "district" else "district",
    ]
    is_one = len(distinct(sums, column)) == 1
    whole = sums if is_one else sums.filter(matches(sums[column], "(?i)state|grand"))
    unlabeled = whole.drop_columns([name for name in labels if name in whole.column_names])
    totals.check_totals(unlabeled, details, column, layout, findings)
    return leave_out(table, is_sum, f"totals of {column}s", findings)


def _with_school_codes(table: pa.Table) -> pa.Table:
    if {"-1", "99"} & set(distinct(table, "grade")):
        table = replace(table, "grade", LABELS["grade_codes"])
        table = replace(table, "students", LABELS["count_codes"])
    for name in {"area_id", "area_name"} & set(table.column_names):
        is_statewide = matches(table[name], LABELS["statewide"])
        table = with_column(table, "area_id", pc.if_else(is_statewide, None, table["area_id"]))
    return table


def _without_unknowns(table: pa.Table, layout: Table, findings: Findings) -> pa.Table:
    """Leave out the people of no stated age or sex, and tell of the counts that are stars."""
    count = _count_column(layout)
    for column in (name for name in (*_AGES, "sex") if name in table.column_names):
        is_unstated = matches(table[column], _UNSTATED)
        if not pc.any(is_unstated).as_py():
            continue
        if count is None:
            table = with_column(table, column, pc.if_else(is_unstated, None, table[column]))
            continue
        unstated, everyone = table.filter(is_unstated), figures(table[count]).sum()
        people = figures(unstated[count]).sum()
        findings.add(
            "warning" if people > _NOTABLE_SHARE * everyone else "info",
            f"{people:,.0f} {'people' if count == 'population' else count} of unknown {column} "
            f"were left out, of {everyone:,.0f}",
            unstated["source_row"][0].as_py(),
        )
        table = table.filter(pc.invert(is_unstated))
    for column in (name for name in layout.values if name in table.column_names):
        is_star = matches(table[column], r"^\(?\*+\)?$")
        if stars := table["source_row"].filter(is_star).to_pylist():
            findings.add(
                "warning",
                f'{column} is "*" in {len(stars):,} cells, which were read as unknown; if they '
                "are 0 to 9, write suppressed, or give their bound, such as <5",
                stars[0],
            )
            # A total that is unknown is no row, but an absent age would read as nobody.
            if layout.values == ("population",) and not set(TRAITS) & set(layout.columns):
                table = table.filter(pc.invert(is_star))
    return table
