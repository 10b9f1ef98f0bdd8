"""Give every row of the user's tables the id of its area, once all files are read."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import pyarrow as pa
import pyarrow.compute as pc

from cohortcast.readers import area_ids, tidy, totals
from cohortcast.readers.columns import with_column
from cohortcast.readers.files import Part
from cohortcast.readers.findings import Findings
from cohortcast.readers.gazetteer import Area, Gazetteer
from cohortcast.readers.headers import AREA_CLUES
from cohortcast.readers.tables import TABLES, Table

_NATION = re.compile(r"0+|united states|u\.?s\.?a?\.?", re.IGNORECASE)
_STATE = re.compile(r"state ?(wide)?( ?total)?:?", re.IGNORECASE)


def match_areas(parts: Sequence[Part], findings: Findings) -> list[Part]:
    """Look up names, restore lost leading zeros, and check and leave out an area `Total`."""
    own = [part for part in parts if part.name in TABLES]
    listed = _values(own, "areas", "area_id")
    old = _values(own, "area_changes", "old_area_id")
    if _used(own) - listed - old:
        gazetteer = Gazetteer(_areas(parts), old)
        own = [_looked_up(part, gazetteer, findings.about(part.source_file)) for part in own]
    is_fips = any(part.has_fips_codes for part in parts)
    spellings = area_ids.spellings(_used(own), listed, is_fips=is_fips)
    matched = [part for part in parts if part.name not in TABLES]
    for part in own:
        rows = part.rows
        for column in _id_columns(part):
            rows = tidy.replace(rows, column, spellings)
        matched.append(replace(part, rows=rows))
    return matched


def _looked_up(part: Part, gazetteer: Gazetteer, findings: Findings) -> Part:
    rows = part.rows
    for column in _id_columns(part):
        is_defined_here = column == "old_area_id" or (part.name, column) == ("areas", "area_id")
        if not is_defined_here and len(rows):
            rows = _with_ids(rows, column, gazetteer, findings)
    if "area_id" in rows.column_names and len(rows):
        is_by_name = not any(map(gazetteer.knows, tidy.distinct(part.rows, "area_id")))
        rows = _without_totals(rows, TABLES[part.name], gazetteer, findings, is_by_name=is_by_name)
    return replace(part, rows=rows)


def _without_totals(
    rows: pa.Table, table: Table, gazetteer: Gazetteer, findings: Findings, *, is_by_name: bool
) -> pa.Table:
    """Among names, `State Total` is the name of the region. Among ids, it is only a sum."""
    ids = tidy.distinct(rows, "area_id")

    def rows_of(chosen: Iterable[str]) -> pa.ChunkedArray:
        return pc.is_in(rows["area_id"], pa.array(list(chosen), pa.string()))

    unknown = [each for each in ids if not gazetteer.knows(each)]
    sums = [each for each in unknown if re.match(totals.TOTAL, each) or _STATE.fullmatch(each)]
    details = rows.filter(rows_of(each for each in ids if gazetteer.level(each) == "locality"))
    totals.check_totals(rows.filter(rows_of(sums)), details, "area_id", table, findings)
    region = gazetteer.sole_region(ids) if sums else None
    if region and region not in ids and is_by_name:
        rows = tidy.replace(
            rows, "area_id", {each: region for each in sums if _STATE.fullmatch(each)}
        )
    return tidy.leave_out(
        rows, rows_of([*sums, *filter(_NATION.fullmatch, unknown)]), "totals", findings
    )


def _with_ids(rows: pa.Table, column: str, gazetteer: Gazetteer, findings: Findings) -> pa.Table:
    clues = [clue if column == "area_id" else "" for clue in AREA_CLUES]
    cells = [
        rows[c] if c in rows.column_names else pa.nulls(len(rows), pa.string())
        for c in (column, *clues)
    ]
    keys = pc.binary_join_element_wise(*cells, "\0", null_handling="replace")
    mentions = {}
    for key in pc.unique(keys).to_pylist():
        area, name, state = key.split("\0")[:3]
        if area:
            mentions[area, name or None, state or None] = key
    found = gazetteer.find(mentions) if mentions else {}
    for mention, ids in found.items():
        if len(ids) > 1:
            areas = ", ".join(f"{gazetteer.areas[each].name} ({each})" for each in sorted(ids)[:5])
            row = rows["source_row"][pc.index(keys, mentions[mention]).as_py()].as_py()
            message = f'"{mention[0]}" may be any of {areas}; expected its id, or its whole name'
            findings.add("error", message, row)
    # One of an unclear name's areas stands in for it, so that it is not also called unknown.
    new = {mentions[mention]: min(ids) for mention, ids in found.items() if ids}
    if not new:
        return rows
    example = next(mention for mention, ids in found.items() if ids)
    findings.add(
        "info",
        f'gives areas by a name or another code, such as "{example[0]}" for '
        f"{new[mentions[example]]}",
    )
    ids = pa.array(new.values(), pa.string()).take(pc.index_in(keys, pa.array(new, pa.string())))
    return with_column(rows, column, pc.coalesce(ids, rows[column]))


def _areas(parts: Sequence[Part]) -> Iterator[Area]:
    """The user's areas, and the publishers' states and counties unless the user's stand alone."""
    levels = set()
    for part in parts:
        if part.name == "areas":
            for row in part.rows.to_pylist():
                level = (row["level"] or "").lower()
                levels.add(level)
                if row["area_id"]:
                    yield Area(row["area_id"], row["name"] or "", level, row["parent_id"])
    if {"region", "locality"} <= levels:
        return
    # Most of the Census Bureau's files list every county.
    counties = dict.fromkeys(county for part in parts for county in _published_counties(part))
    for area_id, name, state_name in counties:
        yield Area(area_id[:2], state_name, "region", None)
        yield Area(area_id, name, "locality", area_id[:2])


def _published_counties(part: Part) -> Iterator[tuple[str, str, str]]:
    if "ctyname" in part.rows.column_names:
        wanted = ("state", "county", "ctyname", "stname", "municipio", "place", "cousub")
        columns = [column for column in wanted if column in part.rows.column_names]
        for row in part.rows.group_by(columns, use_threads=False).aggregate([]).to_pylist():
            state, name = (
                ("72", "Puerto Rico") if "municipio" in row else (row["state"], row.get("stname"))
            )
            county = (row["county"] or "")[-3:].zfill(3)
            is_town = any((row.get(code) or "").strip("0") for code in ("place", "cousub"))
            if state and county != "000" and not is_town:
                yield state.zfill(2) + county, row["ctyname"] or "", name or ""
    elif "geo_id" in part.rows.column_names:
        for row in part.rows.select(["geo_id", "name"]).to_pylist():
            if (row["geo_id"] or "").startswith("0500000US"):
                name, _, state_name = (row["name"] or "").rpartition(", ")
                yield row["geo_id"][-5:], name, state_name


def _id_columns(part: Part) -> list[str]:
    return [column for column in area_ids.ID_COLUMNS if column in part.rows.column_names]


def _used(parts: Sequence[Part]) -> set[str]:
    return {id_ for part in parts for c in _id_columns(part) for id_ in tidy.distinct(part.rows, c)}


def _values(parts: Sequence[Part], table: str, column: str) -> set[str]:
    return {id_ for part in parts if part.name == table for id_ in tidy.distinct(part.rows, column)}
