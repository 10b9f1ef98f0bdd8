"""A state's summary files of a census: a file of areas, and segments of cells, without headers.

These are the redistricting file (P.L. 94-171) and the Demographic and Housing Characteristics file
of 2020, and any of 2010, whose file of areas has the counts of tracts.
"""

import re
from collections.abc import Iterator, Mapping
from importlib.resources.abc import Traversable
from typing import Any

import pyarrow as pa

from cohortcast.readers import limits
from cohortcast.readers.census_headings import label
from cohortcast.readers.encoding import decode
from cohortcast.readers.findings import Findings, UnreadableFileError, UnusableFileError
from cohortcast.readers.formats import FORMATS

# SQL gets their tables as it would get those from data.census.gov.
FORMAT = "census_decennial_tables"
_MEMBER = re.compile(r"([a-z]{2})(geo|000\d\d)(\d{4}.*)\.(pl|dhc|sf1)", re.IGNORECASE)
# Towns, tracts and places; and states, counties and block groups. Most other rows are blocks.
_LEVELS = {"dhc": (b"060", b"140", b"160"), "pl": (b"060", b"140", b"160", b"040", b"050", b"150")}
_GEO_WIDTH, _LEVEL, _RECORD, _GEO_ID, _NAME = 97, 2, 7, 8, 87
_SEGMENT_RECORD = 4
_INSIDE = "total/institutionalized population"
_OUTSIDE = "total/noninstitutionalized population"
# Each segment's width, and the headings of the fields that are read.
_REDISTRICTING = {
    "00001": (149, {5: "p1_001n/total"}),
    "00002": (152, {149: "h1_001n/total", 150: "h1_002n/total/occupied"}),
    "00003": (
        15,
        {
            7: f"p5_003n/{_INSIDE}/correctional facilities",
            8: f"p5_004n/{_INSIDE}/juvenile facilities",
            9: f"p5_005n/{_INSIDE}/nursing facilities",
            10: f"p5_006n/{_INSIDE}/other facilities",
            12: f"p5_008n/{_OUTSIDE}/college housing",
            13: f"p5_009n/{_OUTSIDE}/military quarters",
            14: f"p5_010n/{_OUTSIDE}/other facilities",
        },
    ),
}
_P12 = {148 + line: f"p12_{line:03}n/{label(f'p12_{line:03}n', [])}" for line in range(1, 50)}
_SEGMENTS = {"pl": _REDISTRICTING, "dhc": {"00006": (247, _P12)}}


def role(name: str) -> str | None:
    """`geo` or a segment's number, for a file of such a set."""
    parts = _MEMBER.fullmatch(name)
    return parts[2].lower() if parts else None


def read(geography: str, files: Mapping[str, Traversable], findings: Findings) -> pa.Table:
    """files: those beside the geography file, by name."""
    state, _, year, kind = _MEMBER.findall(geography.lower())[0]
    schema = FORMATS[FORMAT].schema.remove(0)
    if year == "2010":
        return pa.Table.from_pylist(list(_tracts_of_2010(files[geography])), schema)
    if "2020" not in year or kind not in _SEGMENTS:
        raise UnusableFileError("is a summary file of another census than those of 2010 and 2020")
    areas = _areas(files[geography], _LEVELS[kind])
    if "style" in year:
        findings.add("warning", "is the Census Bureau's prototype, whose figures are no count")
        # Its row for the state holds one county.
        areas = {key: area for key, area in areas.items() if not area["geo_id"].startswith("040")}
    by_name = {name.lower(): file for name, file in files.items()}
    for segment, (width, headings) in _SEGMENTS[kind].items():
        name = f"{state}{segment}{year}.{kind}"
        if name not in by_name:
            raise UnreadableFileError(f"lacks {name}; expected all the files of its set")
        unseen = set(areas)
        for record, fields in _records(by_name[name], width, unseen):
            cells = [{"heading": h, "value": _text(fields[i])} for i, h in headings.items()]
            areas[record]["cells"] += cells
            if headings is _P12 and not _do_the_sexes_add_up([fields[i] for i in headings]):
                raise UnreadableFileError(f"has a {name} in which table P12 is not where expected")
        if unseen:
            raise UnreadableFileError(f"has a {name} that is cut short; download it again")
    return pa.Table.from_pylist(list(areas.values()), schema)


def headings_of(rows: pa.Table) -> tuple[str, ...]:
    cells = rows["cells"][:1].to_pylist()
    return tuple(cell["heading"].split("/")[0].upper() for first in cells for cell in first)


def _do_the_sexes_add_up(cells: list[bytes]) -> bool:
    total, men, *ages = (int(cell) if cell.isdigit() else -1 for cell in cells)
    return (total, men, ages[23]) == (men + ages[23], sum(ages[:23]), sum(ages[24:]))


def _tracts_of_2010(file: Traversable) -> Iterator[dict[str, Any]]:
    """Its columns have fixed widths."""
    for row, line in _lines(file):
        if line[8:13] == b"14000":
            geo_id = f"1400000US{_text(line[27:32] + line[54:60])}"
            cells = [{"heading": "d001/total", "value": _text(line[318:327])}]
            yield {"source_row": row, "geo_id": geo_id, "name": geo_id, "cells": cells}


def _areas(file: Traversable, levels: tuple[bytes, ...]) -> dict[int, dict[str, Any]]:
    lines = (each for each in _lines(file) if _field(each[1], _LEVEL) in levels)
    records = {row: _fields(file, row, line, _GEO_WIDTH) for row, line in lines}
    names, _ = decode(b"\n".join(fields[_NAME].strip() for fields in records.values()))
    areas = {}
    state = ""
    for (row, fields), name in zip(records.items(), names.split("\n"), strict=False):
        state = name if fields[_LEVEL] == b"040" else state
        areas[_number(file, row, fields[_RECORD])] = {
            "source_row": row,
            "geo_id": _text(fields[_GEO_ID]),
            "name": name if fields[_LEVEL] == b"040" else f"{name}, {state}",
            "cells": [],
        }
    if not areas:
        raise UnreadableFileError(f"has no area in {file.name}; download it again")
    return areas


def _records(file: Traversable, width: int, unseen: set[int]) -> Iterator[tuple[int, list[bytes]]]:
    """The records asked for, each struck from `unseen`."""
    for row, line in _lines(file):
        if (record := _number(file, row, _field(line, _SEGMENT_RECORD))) in unseen:
            unseen.remove(record)
            yield record, _fields(file, row, line, width)
        if not unseen:
            return


def _lines(file: Traversable) -> Iterator[tuple[int, bytes]]:
    with file.open("rb") as stream:
        row = 0
        while line := stream.readline(limits.MAX_LINE_CHARACTERS):
            row += 1
            limits.require(row, limits.MAX_ROWS, "rows")
            if line.strip():
                yield row, line


def _field(line: bytes, position: int) -> bytes:
    fields = line.split(b"|", position + 1)
    return fields[position] if position < len(fields) else b""


def _fields(file: Traversable, row: int, line: bytes, width: int) -> list[bytes]:
    fields = line.rstrip(b"\r\n").split(b"|")
    if len(fields) != width:
        raise UnreadableFileError(f"has {len(fields)} fields in {file.name}; expected {width}", row)
    return fields


def _number(file: Traversable, row: int, field: bytes) -> int:
    if not field.isdigit():
        raise UnreadableFileError(f"has no LOGRECNO in {file.name}; download it again", row)
    return int(field)


def _text(field: bytes) -> str:
    return field.decode("ascii", "replace").strip()
