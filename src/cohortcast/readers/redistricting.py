"""A state's 2020 redistricting file (P.L. 94-171): four bar-delimited files without headers."""

import re
from collections.abc import Iterator, Mapping
from importlib.resources.abc import Traversable
from typing import Any

import pyarrow as pa

from cohortcast.readers import limits
from cohortcast.readers.encoding import decode
from cohortcast.readers.findings import Findings, UnreadableFileError, UnusableFileError
from cohortcast.readers.formats import FORMATS

# It holds tables P1, H1 and P5, and SQL gets it as it would get those from data.census.gov.
FORMAT = "census_decennial_tables"
_MEMBER = re.compile(r"([a-z]{2})(geo|0000[123])(\d{4}.*)\.pl", re.IGNORECASE)
# States, counties, towns, tracts, block groups and places. Nearly all other rows are blocks.
_LEVELS = (b"040", b"050", b"060", b"140", b"150", b"160")
_GEO_WIDTH, _LEVEL, _RECORD, _GEO_ID, _NAME = 97, 2, 7, 8, 87
_SEGMENT_RECORD = 4
_INSIDE = "total/institutionalized population"
_OUTSIDE = "total/noninstitutionalized population"
# Each segment's width, and the headings of the fields that are read.
_SEGMENTS = {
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
HEADINGS = tuple(
    heading.split("/")[0].upper() for _, fields in _SEGMENTS.values() for heading in fields.values()
)


def role(name: str) -> str | None:
    """`geo` or a segment's number, for one of the four files."""
    parts = _MEMBER.fullmatch(name)
    return parts[2].lower() if parts else None


def read(geography: str, files: Mapping[str, Traversable], findings: Findings) -> pa.Table:
    """files: those beside the geography file, by name."""
    state, _, year = _MEMBER.findall(geography)[0]
    if "2020" not in year:
        raise UnusableFileError("is a redistricting file of another census than that of 2020")
    areas = _areas(files[geography])
    if "style" in year.lower():
        findings.add("warning", "is the Census Bureau's prototype, whose figures are no count")
        # Its row for the state holds one county.
        areas = {key: area for key, area in areas.items() if not area["geo_id"].startswith("040")}
    by_name = {name.lower(): file for name, file in files.items()}
    for segment, (width, headings) in _SEGMENTS.items():
        name = f"{state}{segment}{year}.pl".lower()
        if name not in by_name:
            raise UnreadableFileError(f"lacks {name}; expected all four redistricting files")
        unseen = set(areas)
        for record, fields in _records(by_name[name], width, unseen):
            cells = [{"heading": h, "value": _text(fields[i])} for i, h in headings.items()]
            areas[record]["cells"] += cells
        if unseen:
            raise UnreadableFileError(f"has a {name} that is cut short; download it again")
    schema = FORMATS[FORMAT].schema.remove(0)
    return pa.Table.from_pylist(list(areas.values()), schema)


def _areas(file: Traversable) -> dict[int, dict[str, Any]]:
    lines = (each for each in _lines(file) if _field(each[1], _LEVEL) in _LEVELS)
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
        raise UnreadableFileError(f"has no state or county in {file.name}; download it again")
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
