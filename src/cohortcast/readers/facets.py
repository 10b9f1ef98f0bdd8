"""What a heading, or a sheet's name, says of the figures under it: `July 2011 Estimate, Male`."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from cohortcast.readers import dates
from cohortcast.readers.headers import other_names
from cohortcast.readers.labels import LABELS
from cohortcast.readers.tables import Table

# By the column that each fills, but for `period`, `measure`, `total` and `unknown`.
Facets = Mapping[str, str]

_WORDS: dict[str, dict[str, str]] = LABELS["words"]
UNKNOWN = _WORDS["unknown"]["unknown"]
_MONTH = (
    r"jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
    r"|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?"
)
_MARKS = re.compile(r"[*†‡¹²³]|\[(\w{1,2}|district|public school)\]|\(\w\)|[ t]00:00:00")
_DATE = re.compile(
    rf"\b(\d{{4}}[-/]\d\d?[-/]\d\d?|\d\d?([-/.])(\d\d?|{_MONTH})\2(\d{{4}}|\d\d)|({_MONTH})-\d\d)\b"
)
# An age may stand next to a date, so a day must be a usual one, or lie between month and year.
_DAY = re.compile(
    rf"(?:(?<![-\d])(?<!to )(?<!age )(?<!under )(?<!\d )(0?1|30|31) (?:st )?)?\b({_MONTH})\b"
    r"(?: (\d\d?)(?: (?:st|nd|rd|th))?(?= @)| (0?1|30|31)(?: st)?(?=$| [a-z@])(?! (?:to|and|y)))?"
)
_YEARS = re.compile(
    r"\b(?:fy |fiscal (?:year )?)?(?:1[789]|2[012])\d\d"
    r"(?: ?(?:-|to|/) ?(?:19|20)\d\d|[-/]\d\d(?! ?[-+\d]))?\b(?: [pr]\b)?"
)


@lru_cache(maxsize=4096)
def facets(heading: str, table: Table) -> Facets | None:
    """None unless every word is understood, so that `2010 to 2020 change` is no population."""
    found: dict[str, str] = {}
    text = _take_period(_MARKS.sub(" ", heading.lower()), found)
    measures = {
        column: "|".join(sorted([column, *other_names(column)], key=len)[::-1]).replace("_", " ")
        for column in sorted(table.values, key=len, reverse=True)
    }
    for facet, words in {"total": _WORDS["total"], "measure": measures, **_WORDS}.items():
        for value, pattern in words.items():
            text, count = re.subn(rf"\b(?:{pattern})\b", " ", text)
            if count and found.setdefault(facet, value) != value:
                return None
    if "grade" in table.columns:
        text = re.sub(r"\bgrades?\b", " ", text)
    if rest := " ".join(re.sub(LABELS["filler"], " ", text).split()).strip("-/ "):
        column = next((c for c in ("age", "mother_age", "grade") if c in table.columns), None)
        label = _label(rest, LABELS["grades" if column == "grade" else "ages"])
        if column is None or label is None:
            return None
        found[column] = label
    is_foreign = any(name in found and name not in table.columns for name in ("sex", "race"))
    return None if is_foreign else found


def respelled(headings: Sequence[str]) -> list[str]:
    """Undo what only the whole row shows: ages taken for dates, and `AGE59` for 5 to 9."""
    if any(re.match(r"age_?1014", heading, re.IGNORECASE) for heading in headings):
        return [
            re.sub(r"(?i)^age_?(\d|\d\d(?=\d\d))(\d\d?)(?![\dp])", r"\1-\2", h) for h in headings
        ]
    if sum(bool(re.fullmatch(r"\d\d-\d\d", heading)) for heading in headings) > 1:
        groups = dates.age_groups(headings)
    else:
        serials = dates.iso_dates(h for h in headings if re.fullmatch(r"[1-5]\d{4}", h))
        groups = serials if all(day.endswith("-01") for day in serials.values()) else {}
    return [groups.get(heading, heading) for heading in headings]


def _take_period(text: str, found: dict[str, str]) -> str:
    """Move a date, a year or a span of years into `found`, and give the other words."""
    text = re.sub("[\u2013\u2014\u2212]", "-", text.replace("_", " "))
    text = re.sub(r"\b(\d{4}) (0[1-9]|1[0-2]) 01\b", r"\1-\2-01", text)
    if date := _DATE.search(text):
        found["period"] = date[0]
        text = text.replace(date[0], " ", 1)
    text = re.sub(r"(?<=[a-z])(?=\d)|(?<=\d)(?=[a-z])|(?<=pop)(?=est)|(?=base)", " ", text)
    text = re.sub(r"\bfy '?(\d\d)\b", r"fy 20\1", text)
    text = " ".join(re.sub(r"[(),:;.!|]", " ", text).split())
    if not date and (years := _YEARS.search(text)):
        found["period"] = years[0].rstrip(" pr")
        text = text.replace(years[0], "@", 1)
        if day := _DAY.search(text):
            found["period"] = f"{day[2]} {day[3] or day[4] or day[1] or 1}, {found['period']}"
            start = day.start(2) if day[3] or day[4] else day.start()
            text = f"{text[:start]} {text[day.end() :]}"
        text = text.replace("@", " ", 1)
    return text


def _label(text: str, forms: Mapping[str, str]) -> str | None:
    for pattern, label in forms.items():
        if match := re.fullmatch(pattern, text):
            return text if label == "=" else label.format(*map(int, match.groups()))
    return None
