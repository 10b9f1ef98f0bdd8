"""Exports of CDC WONDER, whose footer says what the table's rows count."""

import re
from collections.abc import Iterable, Iterator

from cohortcast.readers.findings import UnusableFileError
from cohortcast.readers.sheets import Row
from cohortcast.readers.text import Header

_AGE = r"(five|ten|single)year(agegroups|ages)|agegroup|ageofmother(9|10|13|year)?"
_PLACE = r"(residence)?(state|county)(ofresidence)?"
KEYS = {
    "notes?": "notes",
    "area": r"(residence)?county(ofresidence)?code|onlystatecode",
    "year?": "year",
    "sex?": "sex|gender",
    "age?": _AGE,
    "events": "births|deaths",
    "exposure?": "(female)?population",
}
CONTEXT = ("measure", "query_years", "query_sex", "shows_suppressed", "shows_zeros")

_GROUPINGS = re.compile(rf"{_AGE}|{_PLACE}|year|sex|gender")
_OPTIONS = re.compile(
    r"title|groupby|show.*|calculaterates.*|.*options?|standardpopulation|(residence)?states?"
    r"(ofresidence)?|year(month)?"
)


def _squeezed(text: str) -> str:
    return re.sub(r"[^a-z0-9]", "", text.lower())


def headings(header: Header) -> list[str]:
    """Every grouping comes as a label and a code, which tells an export from a user's table."""
    names = [_squeezed(cell) for cell in header.cells]
    places = [name for name in names if re.fullmatch(_PLACE, name) and f"{name}code" in names]
    if not places or not any(re.search("^notes$|(crude|fertility|birth)rate", n) for n in names):
        return []
    if any("county" in place for place in places):
        return names
    return ["onlystatecode" if name == f"{places[0]}code" else name for name in names]


def read_rest(header: Header, body: Iterable[Row], context: dict[str, str | None]) -> Iterator[Row]:
    """Give the table's rows, then fill `context` from the footer."""
    names = [_squeezed(cell) for cell in header.cells]
    groupings = {
        _squeezed(cell): cell for cell in header.cells if f"{_squeezed(cell)}code" in names
    }
    measure = "births" if "births" in names else "deaths"
    for name, cell in groupings.items():
        if not _GROUPINGS.fullmatch(name) or (measure == "births" and name in ("sex", "gender")):
            raise UnusableFileError(f"is grouped by {cell}; export it again without that grouping")
    rows = iter(body)
    for number, cells in rows:
        if cells and cells[0].strip() == "---":
            break
        yield number, cells

    footer = _footer(rows)
    query = {_squeezed(name): value for name, value in footer.items()}
    for label, value in footer.items():
        name = _squeezed(label)
        is_sex = name in ("sex", "gender") and measure == "deaths"
        is_age = re.fullmatch(_AGE, name) and any(re.fullmatch(_AGE, each) for each in groupings)
        if not (
            is_sex or is_age or _OPTIONS.fullmatch(name) or name == "dataset" or value == "All"
        ):
            raise UnusableFileError(f"counts only some {measure} ({label}: {value[:60]})")
    years = query.get("yearmonth") or query.get("year") or "All"
    if re.search(r"[A-Z][a-z]{2}\.?, \d{4}", years):
        raise UnusableFileError("counts only some months; export whole years")
    context.update(
        measure=measure,
        query_years=query.get("dataset") if years == "All" else years,
        query_sex=query.get("sex") or query.get("gender"),
        shows_suppressed=query.get("showsuppressed"),
        shows_zeros=query.get("showzerovalues"),
    )


def _footer(rows: Iterator[Row]) -> dict[str, str]:
    """The dataset's name and the query's parameters, each of which may run over several lines."""
    parameters: dict[str, str] = {}
    label = None
    for _, cells in rows:
        line = ", ".join(cell for cell in cells if cell).strip()
        if line == "---":
            break
        if entry := re.fullmatch(r"([^:;]+):\s*(.*)", line):
            label = entry[1]
            parameters[label] = entry[2]
        elif label:
            parameters[label] += f" {line}"
    return {label: value for label, value in parameters.items() if value}
