"""Read a dataset folder: which file is which table, and what is wrong with any of them."""

import json
from dataclasses import replace
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc

from cohortcast import __version__
from cohortcast.output import file_hash
from cohortcast.paths import example_folder
from cohortcast.readers import boundaries, bundles, tidy
from cohortcast.readers.acs import ACS_PERSONS
from cohortcast.readers.area_matching import match_areas
from cohortcast.readers.files import Part, is_one_of_several, read_file, table_named
from cohortcast.readers.findings import FINDINGS, Findings, UnreadableFileError, UnusableFileError
from cohortcast.readers.formats import FORMATS
from cohortcast.readers.sheets import reading
from cohortcast.readers.tables import TABLES

MANIFEST = "manifest.json"
FILES = pa.schema(
    {"file": pa.string(), "read_as": pa.string(), "rows": pa.int64(), "sha256": pa.string()}
)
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
SCHEMAS[boundaries.NAME] = boundaries.SCHEMA


class Dataset:
    """Every file of a folder as text. A fault becomes a finding, so that all are seen at once."""

    def __init__(self, folder: Path) -> None:
        self._parts: list[Part] = []
        self._files: list[dict[str, object]] = []
        self._regions: list[str] = []
        self._findings = Findings()
        self._is_example = folder.resolve() == example_folder()
        if not folder.is_dir():
            message = "is not a folder; expected a folder of input tables"
            self._findings.about(_printable(str(folder))).add("error", message)
            return
        # By name, since Windows would sort paths without regard to case.
        for path in sorted(folder.iterdir(), key=lambda path: path.name):
            if not _is_ignored(path) and not bundles.is_companion(path):
                self._add(path)
        self._drop_copies()
        self._parts = _with_one_spelling_of_scenarios(match_areas(self._parts, self._findings))

    def table(self, name: str) -> pa.Table:
        if name == "reader":
            return pa.table({"package_version": [__version__], "is_example": [self._is_example]})
        if name == "manifest":
            return pa.table({"region_id": pa.array(self._regions, pa.string())})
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
        return pa.concat_tables([schema.empty_table(), *parts])

    def _add(self, path: Path) -> None:
        findings = self._findings.about(_printable(path.name))
        is_expected = table_named(path.name) or path.name == MANIFEST
        is_expected = is_expected or bundles.is_expected(path.name)
        if not path.is_file():
            kind = "a folder" if path.is_dir() else "a broken link or a device"
            findings.add("error" if is_expected else "warning", f"is {kind}, and was not read")
            return
        try:
            with reading():
                if path.name == MANIFEST:
                    self._regions = _manifest_regions(path)
                    self._list(path, "manifest", len(self._regions))
                elif parts := bundles.read_bundle(path, findings) or read_file(path, findings):
                    self._parts.extend(parts)
                    names = ", ".join(dict.fromkeys(part.name for part in parts))
                    self._list(path, names, sum(map(_size, parts)))
        except UnusableFileError as error:
            findings.add("warning", f"was not read: it {error}")
        except UnreadableFileError as error:
            findings.add("error" if is_expected else "warning", str(error), error.row)

    def _list(self, path: Path, read_as: str, rows: int) -> None:
        values = (_printable(path.name), read_as, rows, file_hash(path))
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


def _with_one_spelling_of_scenarios(parts: list[Part]) -> list[Part]:
    named = [part for part in parts if "scenario" in part.rows.column_names]
    names = tidy.one_spelling(n for part in named for n in tidy.distinct(part.rows, "scenario"))
    return [replace(p, rows=tidy.respell(p.rows, "scenario", lambda _: names)) for p in parts]


def _size(part: Part) -> int:
    """How many rows of its file a part has."""
    return int(pc.count_distinct(part.rows["source_row"]).as_py())


def _is_ignored(path: Path) -> bool:
    """Notes for people, and what an operating system or an open spreadsheet leaves behind."""
    name = path.name.lower()
    return (
        name.startswith((".", "~$", "readme"))
        or name.endswith(".md")
        or name in ("thumbs.db", "desktop.ini", "__macosx")
    )


def _printable(name: str) -> str:
    """A file's name can hold bytes that are not text."""
    return name.encode(errors="replace").decode()


def _manifest_regions(path: Path) -> list[str]:
    try:
        manifest = json.loads(path.read_bytes())
    except (ValueError, RecursionError) as error:
        raise UnreadableFileError(f"is not JSON ({error}); fetch again, or delete it") from error
    regions = manifest.get("regions") if isinstance(manifest, dict) else None
    if regions and not isinstance(regions, list):
        raise UnreadableFileError('has wrong regions; expected a list such as ["39"]')
    return [str(region) for region in regions or [] if region != "all"]


def _arrange(part: Part, schema: pa.Schema) -> pa.Table:
    """Put the columns in the table's order, with null for one that the file lacks."""
    size = len(part.rows)
    columns = [
        part.rows[field.name]
        if field.name in part.rows.column_names
        else pa.nulls(size, field.type)
        for field in list(schema)[1:]
    ]
    return pa.table([pa.repeat(part.source_file, size), *columns], schema=schema)
