"""Exports of CDC WONDER, whose footer says what the table's rows count."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import takewhile

from cohortcast.readers.findings import UnusableFileError
from cohortcast.readers.sheets import Row
from cohortcast.readers.text import Header

_AGE = r"(five|ten|single)year(agegroups|ages)|agegroup|ageofmother(9|10|13|year)?"
_PLACE = r"(residence)?(state|county)(ofresidence)?"
KEYS = {
    "notes?": "notes",
    "area?": r"(residence)?county(ofresidence)?code|onlystatecode",
    "year?": "year",
    "sex?": "sex|gender",
    "age?": _AGE,
    "events": "births|deaths",
    "exposure?": "(female)?population",
}
CONTEXT = (
    "measure",
    "query_area",
    "query_counties",
    "query_years",
    "query_sex",
    "shows_suppressed",
    "shows_zeros",
)

_GROUPINGS = re.compile(rf"{_AGE}|{_PLACE}|year|sex|gender")
_OPTIONS = re.compile(
    r"title|dataset|groupby|show.*|calculaterates.*|.*options?|standardpopulation|year(month)?"
)
_STATES = re.compile(r"(residence)?(states?|county|counties)(ofresidence)?")
_SOME_EVENTS = re.compile(r"infant|fetal|cancer|linked", re.IGNORECASE)
_MONTH = re.compile(r"\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\b", re.IGNORECASE)


def _squeezed(text: str) -> str:
    return re.sub(r"[^a-z0-9]", "", text.lower())


def headings(header: Header) -> list[str]:
    """Every grouping comes as a label and a code, which tells an export from a user's table."""
    names = [_squeezed(cell) for cell in header.cells]
    places = [name for name in names if re.fullmatch(_PLACE, name) and f"{name}code" in names]
    is_grouped = any(f"{name}code" in names for name in names)
    if not is_grouped or not any(
        re.search("^notes$|(crude|fertility|birth)rate", n) for n in names
    ):
        return []
    if not places:
        before = takewhile(lambda name: name not in ("births", "deaths"), names[1:])
        is_paired = all(name.endswith("code") or f"{name}code" in names for name in before)
        return names if names[0] == "notes" and is_paired and "areacode" not in names else []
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
        # These people's county is unknown, so they belong to no locality.
        if not any(cell.startswith("Missing County") for cell in cells):
            yield number, cells

    footer = _footer(rows)
    query = {_squeezed(name): value for name, value in footer.items()}
    if _SOME_EVENTS.search(query.get("dataset", "")):
        raise UnusableFileError(f"counts only some {measure} (Dataset: {query['dataset'][:60]})")
    ages = {name.rstrip("s") for name in groupings if re.fullmatch(_AGE, name)}
    for label, value in footer.items():
        name = _squeezed(label)
        is_sex = name in ("sex", "gender") and measure == "deaths"
        is_option = _OPTIONS.fullmatch(name) or _STATES.fullmatch(name)
        if not (is_sex or name.rstrip("s") in ages or is_option or value == "All"):
            raise UnusableFileError(f"counts only some {measure} ({label}: {value[:60]})")
    context.update(_place(footer, groupings, measure))
    context.update(
        measure=measure,
        query_years=_years(query, groupings),
        query_sex=query.get("sex") or query.get("gender"),
        shows_suppressed=query.get("showsuppressed"),
        shows_zeros=query.get("showzerovalues"),
    )


def _years(query: Mapping[str, str], groupings: Collection[str]) -> str | None:
    """The years that each row adds up, where the rows do not say."""
    years = query.get("yearmonth") or query.get("year") or "All"
    if _MONTH.search(years):
        raise UnusableFileError("counts only some months; export whole years")
    if years == "All":
        years = query.get("dataset", "")
    if "year" not in groupings and re.search(
        r"partial|through (last|the)|to (date|present)", years, re.I
    ):
        raise UnusableFileError(
            f"adds up years of which the last is not over ({years[:80]}); "
            "export it again grouped by Year"
        )
    return re.sub(r"(?<=\d{4}) (through|to) (?=\d{4})", "-", years) or None


def _place(
    footer: Mapping[str, str], groupings: Collection[str], measure: str
) -> dict[str, str | None]:
    """The area that each row is of where the rows do not say, and any counties that were chosen."""
    label = next((label for label in footer if _STATES.fullmatch(_squeezed(label))), "")
    chosen = footer.get(label, "")
    codes = re.findall(r"\((\d{2}|\d{5})\)", chosen)
    counties = " ".join(code for code in codes if len(code) == 5) or None
    places = [name for name in groupings if re.fullmatch(_PLACE, name)]
    if not places and len(codes) != 1:
        raise UnusableFileError("is not of one area; export it again grouped by State or County")
    if places and counties and not any("county" in place for place in places):
        raise UnusableFileError(
            f"counts only some {measure} ({label}: {chosen[:60]}); "
            "export it again grouped by County"
        )
    return {"query_area": None if places else codes[0], "query_counties": counties}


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
