"""Numbers as people write them: decimal commas, thousands separators, signs and footnote marks."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cache

from babel.numbers import NumberFormatError, parse_decimal

COUNTS = frozenset(
    {"population", "births", "deaths", "net_migration", "exposure", "students", "year", "years"}
    | {"students_in_group_quarters", "international_migration", "households", "housing_units"}
    | {"labor_force"}
)
FRACTIONS = frozenset({"share", "qx", "coefficient", "value", "household_size", "rate"})

_DECORATED = re.compile(
    r"(?P<before>[-+(]?) ?\$?(?P<digits>[\d.,]*\d[.,]?(?:e[-+]?\d+)?)"
    r" ?(?P<percent>%?)(?P<after>[-)]?) ?(?:[*†‡]+|\[\w{1,2}\]|\([a-z]\d*\))?",
    re.IGNORECASE,
)
_SPACED_THOUSANDS = re.compile(r"(?<=\d)[ \u00a0\u2009\u202f'\u2019](?=\d{3}(?!\d))")
# The locales that have each decimal mark. India's groups have two digits.
_LOCALES = {".": ("en_US", "en_IN"), ",": ("de_DE",)}


class AmbiguousValueError(Exception):
    """A value with two readings, between which its file does not decide."""

    def __init__(self, value: str, readings: str) -> None:
        super().__init__(readings)
        self.value = value


@cache
def _marks(shape: str) -> set[str]:
    """The decimal marks under which digits of this shape are a well-formed number."""
    marks = set()
    for mark, locales in _LOCALES.items():
        for locale in locales:
            with suppress(NumberFormatError):
                parse_decimal(shape.removesuffix(mark), locale, strict=True)
                marks.add(mark)
    return marks


class Numbers:
    """The distinct values of one column."""

    def __init__(self, values: Iterable[str]) -> None:
        self._parts: dict[str, re.Match[str]] = {}
        self._has_bare_thousands = False
        for value in values:
            text = _SPACED_THOUSANDS.sub("", value.replace("\u2212", "-").replace("\u2013", "-"))
            if parts := _DECORATED.fullmatch(text):
                self._parts[value] = parts
                self._has_bare_thousands |= len(text) > 3 and text.isdigit()
        self._marks = {
            value: _marks(re.sub(r"(?!^0)\d", "1", parts["digits"].lower().partition("e")[0]))
            for value, parts in self._parts.items()
            if not parts["digits"].isdigit()
        }

    @property
    def proven_marks(self) -> set[str]:
        """The decimal marks that some value leaves no doubt about."""
        return {mark for marks in self._marks.values() if len(marks) == 1 for mark in marks}

    @property
    def doubtful(self) -> list[str]:
        """Values such as 1,234 and 1.234."""
        return [value for value, marks in self._marks.items() if len(marks) == 2]

    def decimal_mark(self, in_file: set[str], delimiter: str | None, *, is_count: bool) -> str:
        """Go by the column, then by its file, then by counts being whole."""
        doubtful = self.doubtful
        if not doubtful or delimiter is None:
            return "," if self.proven_marks == {","} else "."
        if len(proven := self.proven_marks or in_file) == 1:
            return next(iter(proven))
        written = {mark for mark in ".," for value in doubtful if mark in value}
        if not self.proven_marks and len(written) == 1:
            if is_count and not self._has_bare_thousands and (written, delimiter) != ({"."}, ","):
                if written == {","} or delimiter == ";":
                    return "." if written == {","} else ","
            elif delimiter == "," or (written == {"."} and (is_count or delimiter != ";")):
                return "."
        raise AmbiguousValueError(
            doubtful[0],
            "its mark may set off thousands or decimals; expected numbers without thousands "
            "separators, with one decimal mark throughout",
        )

    def may_be_thousands(self) -> str | None:
        """A count such as 1.234 in a column where nothing says that it is a fraction."""
        if self.proven_marks or self._has_bare_thousands:
            return None
        return next((value for value in self.doubtful if "." in value), None)

    def plain(self, decimal_mark: str, *, keeps_percent: bool = False) -> Mapping[str, str]:
        """Each value that is a number, as SQL reads one. SQL judges a percent sign."""
        plain = {}
        for value, parts in self._parts.items():
            marks = self._marks.get(value, {"."})
            sign = parts["before"] + parts["after"]
            if not marks or sign not in ("", "+", "-", "()"):
                continue
            mark = decimal_mark if decimal_mark in marks else next(iter(marks))
            digits = parts["digits"].replace("," if mark == "." else ".", "").replace(",", ".")
            if parts["percent"]:
                digits = f"{digits}%" if keeps_percent else f"{float(digits) / 100:.15g}"
            plain[value] = ("-" if sign in ("-", "()") else "") + digits
        return plain
