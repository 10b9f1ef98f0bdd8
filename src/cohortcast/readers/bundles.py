"""Data that is no single table: shapes and summary files, zipped or unpacked."""

import re
import zipfile
from collections.abc import Mapping
from importlib.resources.abc import Traversable
from pathlib import Path, PurePosixPath

from cohortcast.readers import boundaries, limits, summary_files
from cohortcast.readers.files import Part
from cohortcast.readers.findings import Findings, UnreadableFileError

_SHAPEFILE_PART = re.compile(r"(.+)\.(shx|dbf|prj|cpg|sbn|sbx|qix|shp\..*xml)", re.IGNORECASE)


def is_expected(name: str) -> bool:
    """Whether the name alone says what the file holds, so that a fault in it stops the build."""
    return bool(re.match(r"(?i)boundaries\.|[a-z]{2}2020\.(pl|dhc)\.zip$", name))


def leader_of(path: Path) -> Path | None:
    """The file beside it that an unpacked file is read with, if any."""
    if summary_files.role(path.name) not in (None, "geo"):
        leader = f"{path.name[:2]}geo{path.name[7:]}"
    elif part := _SHAPEFILE_PART.fullmatch(path.name):
        leader = f"{part[1]}.shp"
    else:
        return None
    return next((p for p in path.parent.iterdir() if p.name.lower() == leader.lower()), None)


def read_bundle(path: Path, findings: Findings) -> list[Part]:
    """Nothing, for a file of any other kind."""
    if path.suffix.lower() != ".zip" or not zipfile.is_zipfile(path):
        return _parts([path.name], {each.name: each for each in path.parent.iterdir()}, findings)
    with zipfile.ZipFile(path) as archive:
        members = archive.infolist()
        # Only a few of a summary file's dozens of segments are read.
        unpacked = max((member.file_size for member in members), default=0)
        limits.require(unpacked, limits.most_unpacked(path), "bytes when unpacked")
        if any(member.flag_bits & 1 for member in members):
            raise UnreadableFileError("is locked; expected a zip archive without a password")
        files: dict[str, Traversable] = {
            name: zipfile.Path(archive, member.filename)
            for member in members
            if not (name := PurePosixPath(member.filename).name).startswith(".")
        }
        return _parts(list(files), files, findings)


def _parts(names: list[str], files: Mapping[str, Traversable], findings: Findings) -> list[Part]:
    parts = []
    for name in names:
        if summary_files.role(name) == "geo":
            rows = summary_files.read(name, files, findings)
            parts.append(
                Part(
                    summary_files.FORMAT, findings.file, rows, True, summary_files.headings_of(rows)
                )
            )
        elif re.search(r"(?i)\.(geojson|gpkg)$|^boundaries\.json$", name):
            is_package = name.lower().endswith("gpkg")
            read = boundaries.read_geopackage if is_package else boundaries.read_geojson
            rows = read(files[name], findings)
            parts.append(Part(boundaries.NAME, findings.file, rows))
        elif name.lower().endswith(".shp"):
            rows = boundaries.read_shapefile(name, files, findings)
            parts.append(Part(boundaries.NAME, findings.file, rows))
    if len(parts) > 1:
        raise UnreadableFileError("holds several sets of data; expected an archive for each")
    return parts
