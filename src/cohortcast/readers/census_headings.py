"""The headings of the Census Bureau's files, as their staging models are to see them."""

import re
from itertools import pairwise, zip_longest

from cohortcast.readers import dates
from cohortcast.readers.text import Header, plain_name

_P12_AGES = (0, 5, 10, 15, 18, 20, 21, 22, *range(25, 61, 5), 62, 65, 67, 70, 75, 80, 85)
_PCT12_AGES = (*range(101), 105, 110)
_CODE = re.compile(r"(p|pct)(?:0(01|12)|(1|12)_)(\d{3})n?|(v?d)(\d+)")
# The profile of 2010 has overlapping age groups too, which only their place tells apart.
_PROFILE_2010 = {1, *range(27, 45), *range(52, 70), 143, 150, 169}


def estimates(header: Header) -> list[str]:
    """Puerto Rico's and the towns' files say NAME, and some vintages put July in a heading."""
    names = [re.sub(r"^(popestimate)_?(?:0?7_?|0?701)?(\d{4})$", r"\1\2", n) for n in header.names]
    if "ctyname" not in names and "name" in names and {"municipio", "cousub"} & set(names):
        names[len(names) - 1 - names[::-1].index("name")] = "ctyname"
    return names


def has_labels(header: Header) -> bool:
    """Whether a decennial table still has its second row."""
    return not any(re.match(r"\d{7}US", cell) for cell in header.below(1))


def labelled_codes(header: Header) -> list[str]:
    """A decennial table names each column twice: `d003`, then `Male: - Under 5 years`."""
    names = header.names
    if "geo_id" not in names:
        return []
    labels = header.below(1) if has_labels(header) else [label(name, names) for name in names]
    return [
        _profile_2010(code, re.sub(r":? - |:?!!", "/", words.lower()).strip(" :/"))
        for code, words in zip_longest(names, labels, fillvalue="")
    ]


def _profile_2010(code: str, label: str) -> str:
    """FactFinder's DP1, in the words of the later one."""
    line = re.fullmatch(r"hd01_s(\d{3})", code)
    if line and int(line[1]) in _PROFILE_2010:
        return f"{code}/count/{label.removeprefix('number; ')}"
    return f"{code}/{label}"


def label(code: str, names: list[str]) -> str:
    """The label that the Bureau gives a column of P1, P12 or PCT12."""
    if not (parts := _CODE.fullmatch(code)):
        return ""
    line = int(parts[4] or parts[6])
    if parts[5]:
        # FactFinder's codes name no table, so its width must.
        width = sum(bool(_CODE.fullmatch(name)) for name in names)
        ages = {2 * len(each) + 3: each for each in (_P12_AGES, _PCT12_AGES)}.get(width, ())
        if not ages:
            return ""
    elif int(parts[2] or parts[3]) == 1:
        ages = ()
    else:
        ages = _PCT12_AGES if parts[1] == "pct" else _P12_AGES
    groups = [f"{age} to {following - 1} years" for age, following in pairwise(ages)]
    groups += [f"{age} years and over" for age in ages[-1:]]
    labels = ["total"]
    for sex in ("male", "female"):
        labels += [sex, *(f"{sex}/{group}" for group in groups)]
    return labels[line - 1] if 0 < line <= len(labels) else ""


def stacked(header: Header) -> list[str]:
    """Join a heading that spans several columns to the year under it."""
    if "geographic_area" not in header.names:
        return []
    headings, above = [], ""
    for top, bottom in zip_longest(header.cells, header.below(1), fillvalue=""):
        above = _census_day(top) or above
        headings.append(plain_name(f"{above} {bottom}") if top or bottom else "")
    return headings


def _census_day(cell: str) -> str:
    """A spreadsheet takes `April 1, 2010` for a date, and writes it in its own way."""
    if short := re.fullmatch(r"(?:0?4\D0?1|0?1\D0?4)\D(?:20)?(\d0)", cell):
        return f"april 1 20{short[1]}"
    day = "" if re.fullmatch(r"\d\d?\D\d\d?\D\d+", cell) else dates.iso_dates([cell]).get(cell, "")
    return f"april 1 {day[:4]}" if day.endswith("-04-01") else cell
