"""Dates in any usual spelling, and the age groups that a spreadsheet took for dates."""

import re
from collections.abc import Iterable
from datetime import date, datetime, timedelta

from dateutil import parser

from cohortcast.readers.numbers import AmbiguousValueError

_TIME = re.compile(r"[T ,]+\d{1,2}:\d\d.*")
_YEAR_LAST = re.compile(r"(\d{1,2})([-/. ]) ?(\d{1,2})\2 ?(\d{4}|\d\d)")
_MONTH_AND_NUMBER = re.compile(r"([a-z]{3,9})\.?[-/ ]'?(\d\d?)|(\d\d?)\.?[-/ ]([a-z]{3,9})\.?")
_SPREADSHEET_EPOCH = date(1899, 12, 30)


class _Calendar(parser.parserinfo):
    """Reads two-digit years as 1950 to 2049, whatever today's date is."""

    def convertyear(self, year: int, century_specified: bool = False) -> int:
        return year if year >= 100 else year + (2000 if year < 50 else 1900)


_CALENDAR = _Calendar()


def iso_dates(values: Iterable[str]) -> dict[str, str]:
    """Each value that is a date, as 2020-04-01. One column has one order of day and month."""
    texts = {value: _TIME.sub("", value) for value in values}
    numeric = {value: text for value, text in texts.items() if _YEAR_LAST.fullmatch(text)}
    dates = {value: _parse(text) for value, text in texts.items() if value not in numeric}
    dates.update(_in_one_order(numeric))
    return {value: day.isoformat() for value, day in dates.items() if day}


def _in_one_order(texts: dict[str, str]) -> dict[str, date | None]:
    month_first = {value: _from_numbers(text, day_first=False) for value, text in texts.items()}
    day_first = {value: _from_numbers(text, day_first=True) for value, text in texts.items()}
    if month_first == day_first:
        return month_first

    def fit(dates: dict[str, date | None]) -> tuple[int, bool]:
        # Censuses and estimates fall on the first of a month, which tells 4/1 from 1/4.
        valid = [day for day in dates.values() if day]
        return len(valid), all(day.day == 1 for day in valid)

    if fit(month_first) != fit(day_first):
        return max(month_first, day_first, key=fit)
    if all("." in text for text in texts.values()):
        return day_first
    raise AmbiguousValueError(
        next(value for value in texts if month_first[value] != day_first[value]),
        "the day or the month may come first; expected dates such as 2020-04-01",
    )


def _from_numbers(text: str, *, day_first: bool) -> date | None:
    first, second, year = map(int, re.findall(r"\d+", text))
    month, day = (second, first) if day_first else (first, second)
    try:
        return date(_CALENDAR.convertyear(year), month, day)
    except ValueError:
        return None


def _parse(text: str) -> date | None:
    if re.fullmatch(r"\d{5}(\.\d+)?", text):
        return _SPREADSHEET_EPOCH + timedelta(int(float(text)))
    if (short := _MONTH_AND_NUMBER.fullmatch(text.lower())) and short[1]:
        text = f"{short[1]} {_CALENDAR.convertyear(int(short[2]))}"
    try:
        # What the text leaves out shows as a difference between the two defaults.
        one, other = (
            parser.parse(text, _CALENDAR, default=datetime(year, month, 1), ignoretz=True).date()
            for year, month in ((2000, 1), (2004, 3))
        )
    except (ValueError, OverflowError):
        return None
    is_swapped = re.fullmatch(r"\d{4}\D(1[3-9]|[2-9]\d)\D\d+", text)
    return one if one == other and not is_swapped and not re.fullmatch(r"\d{6}", text) else None


def age_groups(values: Iterable[str]) -> dict[str, str]:
    """`9-May` was 5-9, and `14-Oct`, `Oct-14` or 2014-10-01 was 10-14."""
    groups = {}
    for value in values:
        ages = sorted(_month_and_day(_TIME.sub("", value).lower()))
        # Only the usual groups: any other date in an age column is a fault.
        if ages and ages[1] - ages[0] in (1, 2, 3, 4, 5, 8, 9):
            groups[value] = f"{ages[0]}-{ages[1]}"
    return groups


def _month_and_day(text: str) -> tuple[int, ...]:
    if short := _MONTH_AND_NUMBER.fullmatch(text):
        month = _CALENDAR.month(short[1] or short[4])
        return (month, int(short[2] or short[3])) if month else ()
    if _YEAR_LAST.fullmatch(text):
        day = _from_numbers(text, day_first=False) or _from_numbers(text, day_first=True)
    else:
        day = _parse(text) if re.match(r"\d{4}[-/]|\d{5}$|\d+-[a-z]{3}-\d+$", text) else None
    if day is None:
        return ()
    if {day.month, day.day} == {1, 10} and day.year < 2020:
        return 10, day.year % 100
    return day.month, day.day
