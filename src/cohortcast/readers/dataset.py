"""Read a dataset folder: which file is which table, and what is wrong with any of them."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv as arrow_csv
import yaml

from cohortcast import __version__
from cohortcast.hashing import file_hash, value_hash
from cohortcast.paths import example_folder
from cohortcast.readers import boundaries, bundles, limits, settings, tidy
from cohortcast.readers.acs import ACS_PERSONS
from cohortcast.readers.area_matching import match_areas
from cohortcast.readers.encoding import decode
from cohortcast.readers.files import Part, is_one_of_several, read_file, table_named
from cohortcast.readers.findings import FINDINGS, Findings, UnreadableFileError, UnusableFileError
from cohortcast.readers.formats import FORMATS
from cohortcast.readers.sheets import reading
from cohortcast.readers.tables import TABLES
from cohortcast.warehouse import is_duckdb

MANIFEST = "manifest.json"
FILES = pa.schema(
    {"file": pa.string(), "read_as": pa.string(), "rows": pa.int64(), "sha256": pa.string()}
)
FETCHED = pa.schema({"region_id": pa.string(), "has_tracts": pa.bool_()})
PARTS = pa.schema(
    {
        "source_file": pa.string(),
        "read_as": pa.string(),
        "rows": pa.int64(),
        "headings": pa.list_(pa.string()),
    }
)
SCHEMAS = {name: layout.schema for name, layout in FORMATS.items()} | {
    name: pa.schema(
        {"source_file": pa.string(), "source_row": pa.int64()}
        | dict.fromkeys(layout.columns, pa.string())
    )
    for name, layout in {**TABLES, "acs_persons": ACS_PERSONS}.items()
}
SCHEMAS |= {boundaries.NAME: boundaries.SCHEMA, settings.NAME: settings.SCHEMA}
ABOUT_THE_FILES = ("reader", "manifest", "files", "parts", "file_findings")


@dataclass
class Reading:
    """All that one file gave, before any other file is taken into account."""

    # Of the file, and then of those that are read with it.
    hashes: list[str] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)
    findings: list[dict[str, object]] = field(default_factory=list)
    # Those that a manifest lists, each with whether its tracts were fetched.
    regions: dict[str, bool] | None = None


class Dataset:
    """Every file of a folder as text. A fault becomes a finding, so that all are seen at once.

    given: the settings of the command line.
    known: earlier readings by the file's name, which stand for the files that are unchanged.
    drafts: files elsewhere by name, which are read as if they were in the folder.
    """

    def __init__(
        self,
        folder: Path,
        given: Mapping[str, object] | None = None,
        known: Mapping[str, Reading] | None = None,
        drafts: Mapping[str, Path] | None = None,
    ) -> None:
        self.readings: dict[str, Reading] = {}
        self._parts: list[Part] = []
        self._files: list[dict[str, object]] = []
        self._regions: dict[str, bool] = {}
        self._findings = Findings()
        self._is_example = folder.resolve() == example_folder()
        self._given = settings.read_settings(yaml.safe_dump(dict(given or {})))
        if not folder.is_dir():
            message = "is not a folder; expected a folder of input tables"
            self._findings.about(_printable(str(folder))).add("error", message)
            return
        # By name, since Windows would sort paths without regard to case.
        named = {path.name: path for path in folder.iterdir()} | dict(drafts or {})
        paths = [named[name] for name in sorted(named)]
        leaders = {path: bundles.leader_of(path) for path in paths if not _is_ignored(path)}
        for path in (path for path, leader in leaders.items() if leader is None):
            companions = [other for other, leader in leaders.items() if leader == path]
            name = _printable(path.name)
            self._add(name, _read(path, companions, (known or {}).get(name)))
        self._drop_copies()
        self._parts = _with_one_spelling_of_scenarios(match_areas(self._parts, self._findings))

    @cached_property
    def hashes(self) -> dict[str, str]:
        """A hash of each table. Other files can change the ids in the user's own tables."""
        hashes = {}
        for name in (*SCHEMAS, *ABOUT_THE_FILES):
            if name in TABLES:
                arrow_csv.write_csv(self.table(name), sink := pa.BufferOutputStream())
                hashes[name] = value_hash(sink.getvalue().to_pybytes())
            elif name in (settings.NAME, *ABOUT_THE_FILES):
                hashes[name] = value_hash(self.table(name).to_pylist())
            else:
                files = self.readings.items()
                giving = [(f, r.hashes) for f, r in files if any(p.name == name for p in r.parts)]
                hashes[name] = value_hash(giving)
        return hashes

    def table(self, name: str) -> pa.Table:
        if name == "reader":
            return pa.table({"package_version": [__version__], "is_example": [self._is_example]})
        if name == "manifest":
            return pa.table([list(self._regions), list(self._regions.values())], schema=FETCHED)
        if name == "files":
            return pa.Table.from_pylist(self._files, FILES)
        if name == "parts":
            rows = (
                (p.source_file, p.name, p.rows_read or _size(p), p.headings) for p in self._parts
            )
            return pa.Table.from_pylist(
                [dict(zip(PARTS.names, r, strict=True)) for r in rows], PARTS
            )
        if name == "file_findings":
            return pa.Table.from_pylist(self._findings.rows, FINDINGS)
        schema = SCHEMAS[name]
        parts = [_arrange(part, schema) for part in self._parts if part.name == name]
        return pa.concat_tables(
            [self._given if name == settings.NAME else schema.empty_table(), *parts]
        )

    def _add(self, name: str, read: Reading) -> None:
        self.readings[name] = read
        self._parts += read.parts
        self._findings.rows.extend(read.findings)
        if read.regions is not None:
            self._regions = read.regions
            read_as, rows = "manifest", len(read.regions)
        else:
            read_as = ", ".join(dict.fromkeys(part.name for part in read.parts))
            rows = sum(map(_size, read.parts))
        if read_as:
            values = (name, read_as, rows, read.hashes[0])
            self._files.append(dict(zip(FILES.names, values, strict=True)))

    def _drop_copies(self) -> None:
        """Beside `births.csv`, a `births 2020.csv` with the same rows is an old copy."""
        whole = [part for part in self._parts if not is_one_of_several(part.source_file)]
        for part in [part for part in self._parts if is_one_of_several(part.source_file)]:
            same = (each for each in whole if each.name == part.name and part.name in TABLES)
            if other := next((each for each in same if each.repeats(part)), None):
                self._parts = [each for each in self._parts if each is not part]
                self._files = [row for row in self._files if row["file"] != part.source_file]
                message = f"was not read: it has areas and years that {other.source_file} has too"
                self._findings.about(part.source_file).add("warning", message)


def _read(path: Path, companions: list[Path], known: Reading | None) -> Reading:
    read = Reading()
    findings = Findings(_printable(path.name), read.findings)
    is_settings = settings.is_settings_file(path.name)
    is_expected = table_named(path.name) or path.name == MANIFEST or is_settings
    severity = "error" if is_expected or bundles.is_expected(path.name) else "warning"
    if not path.is_file():
        kind = "a folder" if path.is_dir() else "a broken link or a device"
        findings.add(severity, f"is {kind}, and was not read")
        return read
    try:
        with reading():
            limits.require(path.stat().st_size, limits.MAX_BYTES, "bytes")
            read.hashes = [file_hash(each) for each in (path, *companions)]
            if known and known.hashes == read.hashes:
                return known
            if path.name == MANIFEST:
                read.regions = _manifest_regions(path)
            elif is_settings:
                rows = settings.read_settings(decode(path.read_bytes())[0])
                read.parts = [Part(settings.NAME, findings.file, rows)]
            else:
                read.parts = bundles.read_bundle(path, findings) or read_file(path, findings)
    except UnusableFileError as error:
        findings.add("warning", f"was not read: it {error}")
    except UnreadableFileError as error:
        findings.add(severity, str(error), error.row)
    return read


def _with_one_spelling_of_scenarios(parts: list[Part]) -> list[Part]:
    named = [part for part in parts if "scenario" in part.rows.column_names]
    names = tidy.one_spelling(n for part in named for n in tidy.distinct(part.rows, "scenario"))
    return [replace(p, rows=tidy.respell(p.rows, "scenario", lambda _: names)) for p in parts]


def _size(part: Part) -> int:
    """How many rows of its file a part has."""
    return int(pc.count_distinct(part.rows["source_row"]).as_py())


def _is_ignored(path: Path) -> bool:
    """Notes for people, warehouses, and what a system or an open spreadsheet leaves behind."""
    name = path.name.lower()
    return (
        name.startswith((".", "~$", "readme"))
        or name.endswith((".md", ".duckdb", ".wal", ".tmp"))
        or is_duckdb(path)
        or name in ("thumbs.db", "desktop.ini", "__macosx")
    )


def _printable(name: str) -> str:
    """A file's name can hold bytes that are not text."""
    return name.encode(errors="replace").decode()


def _manifest_regions(path: Path) -> dict[str, bool]:
    try:
        manifest = json.loads(path.read_bytes())
    except (ValueError, RecursionError) as error:
        raise UnreadableFileError(f"is not JSON ({error}); fetch again, or delete it") from error
    regions = manifest.get("regions") if isinstance(manifest, dict) else None
    if regions and not isinstance(regions, list):
        raise UnreadableFileError('has wrong regions; expected a list such as ["39"]')
    with_tracts = manifest.get("tracts") if regions else None
    tracts = with_tracts if isinstance(with_tracts, list) else []
    return {str(region): region in tracts for region in regions or [] if region != "all"}


def _arrange(part: Part, schema: pa.Schema) -> pa.Table:
    """Put the columns in the table's order, with null for one that the file lacks."""
    rows, size = part.rows, len(part.rows)
    if part.read_cells:
        rows = rows.append_column("cells", part.read_cells()["cells"])
    columns = [
        rows[field.name] if field.name in rows.column_names else pa.nulls(size, field.type)
        for field in list(schema)[1:]
    ]
    return pa.table([pa.repeat(part.source_file, size), *columns], schema=schema)
