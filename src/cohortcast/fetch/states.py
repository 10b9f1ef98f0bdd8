"""The fifty states and the District of Columbia, by name, postal code or FIPS code."""

import csv
import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from importlib.resources import files

from cohortcast.errors import CohortcastError


@dataclass(frozen=True)
class State:
    fips: str
    postal_code: str
    name: str


def all_states() -> list[State]:
    lines = files(__package__).joinpath("states.csv").read_text(encoding="utf-8").splitlines()
    return [State(**row) for row in csv.DictReader(lines)]


def find_states(words: Sequence[str]) -> list[State]:
    """The states named, in order. A name of several words needs no quotes."""
    states = all_states()
    known = {_key(label): [s] for s in states for label in (s.fips, s.postal_code, s.name)}
    known["all"] = states
    found: list[State] = []
    rest = [part for word in words for part in word.split(",") if part.strip()]
    while rest:
        length = next((n for n in (3, 2, 1) if _key(" ".join(rest[:n])) in known), None)
        if length is None:
            close = difflib.get_close_matches(rest[0].title(), [s.name for s in states], 1)
            raise CohortcastError(
                f'"{rest[0]}" is not a state; expected a name, a postal code, a FIPS code or "all".'
                + (f" Did you mean {close[0]}?" if close else "")
            )
        found += known[_key(" ".join(rest[:length]))]
        rest = rest[length:]
    if not found:
        raise CohortcastError("No state was named.")
    return list(dict.fromkeys(found))


def _key(label: str) -> str:
    return re.sub(r"[\s_-]+", " ", label.strip().lower()).lstrip("0")
