"""Years that are no calendar years, and whether a date is that of a census."""

import re
from collections.abc import Iterable, Mapping

import pyarrow as pa
import pyarrow.compute as pc

from cohortcast.readers import dates
from cohortcast.readers.columns import with_column
from cohortcast.readers.findings import Findings, UnreadableFileError
from cohortcast.readers.labels import LABELS

_CENSUS_DAY = re.compile(r"\d{3}0-04-01")
_SPLIT_YEAR = re.compile(
    r"(?P<fiscal>(?:fy|fiscal(?: year)?) ?)?(?P<first>\d{4})"
    r"(?: ?(?:[-\u2013\u2014/]|to) ?(?P<last>\d{4}|\d\d))?",
    re.IGNORECASE,
)


def years(values: Iterable[str], kept: str | None) -> dict[str, str]:
    """Each year as SQL reads one.

    kept: which of `2017-18` names the year, `first` or `last`. With None it may also be a sum
    over two years, and is left for the checks unless it is called fiscal.
    """
    plain = {}
    for value in values:
        if not (parts := _SPLIT_YEAR.fullmatch(re.sub(r"(?i)^fy ?'?(?=\d\d$)", "fy20", value))):
            continue
        first = int(parts["first"])
        last = first + (int(parts["last"]) - first) % 100 if parts["last"] else first
        if len(parts["last"] or "") == 4 and int(parts["last"]) != last:
            continue
        if last - first <= 1 and parts["fiscal"]:
            plain[value] = str(last - 1 if kept == "first" else last)
        elif last - first == 1 and kept:
            plain[value] = str(first if kept == "first" else last)
        elif last - first > 1 and not parts["fiscal"]:
            plain[value] = f"{first}-{last}"
    return plain


def in_words(values: Iterable[str], column: str) -> dict[str, str]:
    """Such as `Census 2020`, as a date or a year."""
    return {
        value: meant[column].format(found[found.lastindex or 0])
        for value in values
        for pattern, meant in LABELS["periods"].items()
        if (found := re.fullmatch(pattern, value))
    }


def years_of_dates(values: Iterable[str]) -> dict[str, str]:
    """Headings such as `July 1, 2030`, in a table that has years."""
    days = dates.iso_dates(value for value in values if not _SPLIT_YEAR.fullmatch(value))
    return {value: day[:4] for value, day in days.items()}


def _basis_in(text: str) -> str | None:
    """The one basis that a title names."""
    text = re.sub(
        r"census (bureau|area|tract|block|region|division)|of the census", "", text.lower()
    )
    named = [basis for basis in ("census", "estimate") if basis in text]
    return named[0] if len(named) == 1 else None


def with_bases(
    rows: pa.Table, named: str | None, title: str, row: int, findings: Findings
) -> pa.Table:
    """Give each date without a basis the one that the name, the date or the title implies."""
    given = rows["basis"] if "basis" in rows.column_names else pa.nulls(len(rows), pa.string())
    given = pc.replace_substring(given, "base", "census")
    unsaid = pc.unique(rows["date"].filter(pc.is_null(given))).drop_null().to_pylist()
    said = dict(zip(rows["date"].to_pylist(), given.to_pylist(), strict=True))
    named = "census" if named == "base" else named
    titled = _basis_in(title)
    bases = [
        named if named and not _CENSUS_DAY.fullmatch(date) else _basis(date, said, titled, row)
        for date in unsaid
    ]
    if unsaid:
        censuses = [date for date, basis in zip(unsaid, bases, strict=True) if basis == "census"]
        findings.add(
            "info",
            f"does not give every date's basis; of the others, {', '.join(censuses) or 'none'} "
            "was read as a census, and the rest as estimates",
        )
    places = pc.index_in(rows["date"], pa.array(unsaid, pa.string()))
    return with_column(rows, "basis", pc.coalesce(given, pa.array(bases, pa.string()).take(places)))


def _basis(date: str, said: Mapping[str | None, str | None], titled: str | None, row: int) -> str:
    if _CENSUS_DAY.fullmatch(date):
        return "census"
    # A title such as `Growth since the 2020 Census` does not make every date a census.
    if titled == "estimate" or (titled and re.fullmatch(r"\d{3}0", date)):
        return titled
    if not re.fullmatch(r"\d{4}", date):
        return "estimate"
    counted = {other[:4] for other, basis in said.items() if other and basis == "census"}
    is_in_a_series = {str(int(date) - 1), str(int(date) + 1)} & set(said)
    if date in counted or (not date.endswith("0") and (counted or is_in_a_series)):
        return "estimate"
    raise UnreadableFileError(
        f"does not say whether {date} is a census or an estimate; expected a column basis, or "
        f'the word beside the year in the heading or the name, as in "{date} Census"',
        row,
    )
