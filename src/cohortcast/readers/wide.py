"""Turn a table with years, ages, grades or sexes across its columns into a row for each figure."""

import re
from collections.abc import Mapping

import pyarrow as pa
import pyarrow.compute as pc

from cohortcast.readers.findings import UnreadableFileError
from cohortcast.readers.layouts import Layout

Labels = tuple[tuple[str, str | None], ...]

_TRAITS = ("age", "mother_age", "grade", "sex", "race")
_NO_FIGURE = r"(?i)^\(?(x|n/?a|n\.a\.|#n/a|[-\x{2013}\x{2014}]+|\.+)\)?$"


def figure_columns(layout: Layout) -> dict[Labels, dict[str, int]]:
    """For each set of labels in the headings, where its measures are."""
    across = layout.across.values()
    traits = [trait for trait in _TRAITS if any(trait in each for each in across)]
    has_periods = any("period" in each for each in across)
    has_bases = "basis" not in layout.columns and any("basis" in each for each in across)
    counted = {_year(each) for each in across if each.get("basis") == "census"}
    groups: dict[Labels, dict[str, int]] = {}
    for position, each in layout.across.items():
        labels: dict[str, str | None] = {trait: each.get(trait, "Total") for trait in traits}
        if "unknown" in each:
            if not (unstated := [trait for trait in traits if trait not in each]):
                continue
            labels[unstated[0]] = "Unknown"
        if has_periods:
            if "period" not in each and set(each) & set(traits):
                raise _fault(layout, position, "has no year; expected one above it or to its left")
            if "period" not in each and "total" not in each:
                continue
            labels["period"] = each.get("period", "Total")
        if has_bases:
            # An estimates base stands in for a census whose count is not there.
            if each.get("basis") == "base" and _year(each) in counted:
                continue
            labels["basis"] = each.get("basis")
        measures = groups.setdefault(tuple(labels.items()), {})
        if measures.setdefault(each["measure"], position) != position:
            raise _fault(layout, position, "repeats an earlier one; expected each heading once")
    needed = set(layout.table.required)
    return {labels: measures for labels, measures in groups.items() if needed & set(measures)}


def lengthen(rows: pa.Table, groups: Mapping[Labels, Mapping[str, int]]) -> pa.Table:
    """`rows` has the keys under their names, and the figures under their positions."""
    keys = rows.select([name for name in rows.column_names if not name.isdigit()])
    pieces = []
    for labels, measures in groups.items():
        piece, is_filled = keys, pa.repeat(False, len(rows))
        for name, label in labels:
            piece = piece.append_column(name, pa.repeat(pa.scalar(label, pa.string()), len(rows)))
        # An absent age reads as nobody, so only a whole date may be marked as having no figure.
        is_whole = not ({*keys.column_names, *dict(labels)} & set(_TRAITS))
        for name, position in measures.items():
            values = rows[str(position)]
            piece = piece.append_column(name, values)
            is_marked = pc.and_(pc.match_substring_regex(values, _NO_FIGURE), is_whole)
            is_filled = pc.or_(is_filled, pc.invert(is_marked.fill_null(True)))
        pieces.append(piece.filter(is_filled))
    return pa.concat_tables(pieces, promote_options="default").sort_by("source_row")


def _year(labels: Mapping[str, str]) -> str:
    year = re.search(r"\d{4}", labels.get("period", ""))
    return year[0] if year else ""


def _fault(layout: Layout, position: int, what: str) -> UnreadableFileError:
    message = f'column {position + 1}, "{layout.headings[position][:60]}", {what}'
    return UnreadableFileError(message, layout.header.row)
