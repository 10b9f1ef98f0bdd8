"""Match a header to an input table's columns, in any case and under their usual other names."""

import re
from collections.abc import Sequence

from cohortcast.readers.findings import UnreadableFileError
from cohortcast.readers.labels import LABELS
from cohortcast.readers.tables import Table

FIPS_NAMES = LABELS["fips_names"].split()
AREA_CLUES: dict[str, str] = LABELS["area_clues"]
_CODE_HEADING = re.compile(r"(?!state)(\w+_)?(fips|geoid)(_?(code|txt))?|countyfp")


def other_names(column: str) -> list[str]:
    return str(LABELS["other_names"].get(column, "")).split()


def match_columns(names: Sequence[str], table: Table) -> dict[str, int]:
    """Where each of the table's columns is. A column's own name holds over another name."""
    squeezed = [name.replace("_", "") for name in names]
    found: dict[str, int] = {}
    for column in table.columns:
        for name in (column, *other_names(column)):
            is_taken = name != column and name in table.columns
            if not is_taken and name.replace("_", "") in squeezed:
                found[column] = squeezed.index(name.replace("_", ""))
                break
    if "area_id" in table.columns and "name" not in table.columns:
        found |= _area_columns(names, found)
    return found


def _area_columns(names: Sequence[str], found: dict[str, int]) -> dict[str, int]:
    """The columns that say which area a row is of. Without an id, a name stands in."""
    free = {name: i for i, name in reversed(list(enumerate(names))) if i not in found.values()}
    clues = {}
    for clue, spellings in AREA_CLUES.items():
        if name := next((name for name in spellings.split() if name in free), None):
            clues[clue] = free[name]
    if "area_id" not in found:
        if codes := [i for name, i in free.items() if _CODE_HEADING.fullmatch(name)]:
            clues["area_id"] = min(codes)
        elif clues:
            clues["area_id"] = clues.pop(next(iter(clues)))
    return clues


def refuse_repeats(names: Sequence[str], found: dict[str, int], row: int) -> None:
    for position in found.values():
        if names.count(names[position]) > 1:
            raise UnreadableFileError(f"has two columns {names[position]}; expected one", row)
