"""Plans, and what each warehouse was last built from, kept in the user's cache folder.

A plan is code that is run, so it is never read from a warehouse, which may be someone else's.
"""

import gzip
import json
import sys
import zlib
from contextlib import suppress
from dataclasses import asdict, dataclass
from importlib.metadata import distributions
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

from cohortcast.build.plan import Node, Plan
from cohortcast.errors import CohortcastError
from cohortcast.hashing import file_hash, value_hash
from cohortcast.output import replacing
from cohortcast.paths import write_ahead_log

FILES_KEPT = 30
_UNREADABLE = (OSError, EOFError, ValueError, TypeError, zlib.error)
_FOLDERS = ("analyses", "dbt_packages", "macros", "models", "python_models", "seeds", "snapshots")
# A DuckDB file starts with three headers of 4 KiB.
_HEADER_BYTES = 3 * 4096


@dataclass(frozen=True)
class Record:
    """Hashes of the program, of the finished warehouse, and of each table of the dataset."""

    program: str
    warehouse: str
    sources: dict[str, str]
    # The warehouse's bytes when it was last written anew.
    fresh_size: int


def program_hash(project: Path) -> str:
    """Of the project, its data tests, this package, and the versions of every library."""
    files = [path for name in _FOLDERS for path in (project / name).rglob("*")]
    files += [*project.glob("*.yml"), *project.glob("tests/**/*.sql")]
    files += [
        p for p in Path(__file__).parents[1].rglob("*") if p.suffix in (".py", ".csv", ".yml")
    ]
    hashes = [
        (str(path), file_hash(path))
        for path in sorted(files)
        if path.is_file() and path.suffix != ".pyc" and path.name != "unit_tests.yml"
    ]
    installed = (each.metadata for each in distributions())
    libraries = sorted({(each["Name"], each["Version"]) for each in installed})
    return value_hash([hashes, libraries, sys.version])


def warehouse_hash(db: Path) -> str:
    """Any change by another program, even one that is still in its log, makes it differ.

    Every change that reaches the file rewrites a header, so the rest need not be read.
    """
    with suppress(OSError), db.open("rb") as file:
        status, has_log = db.stat(), write_ahead_log(db).exists()
        return value_hash([status.st_size, status.st_mtime_ns, file.read(_HEADER_BYTES), has_log])
    return ""


def load_plan(program: str) -> Plan | None:
    with suppress(*_UNREADABLE):
        return {node["key"]: Node(**node) for node in _load("plans", program)}
    return None


def save_plan(program: str, plan: Plan) -> None:
    _save("plans", program, [asdict(node) for node in plan.values()])


def load_record(db: Path, program: str) -> Record | None:
    """None, unless this program built the warehouse and nothing has touched it since."""
    with suppress(*_UNREADABLE):
        record = Record(**_load("warehouses", value_hash(db.resolve())))
        if (record.program, record.warehouse) == (program, warehouse_hash(db)):
            return record
    return None


def save_record(db: Path, program: str, sources: dict[str, str], fresh_size: int) -> None:
    record = Record(program, warehouse_hash(db), sources, fresh_size)
    _save("warehouses", value_hash(db.resolve()), asdict(record))


def _path(kind: str, name: str) -> Path:
    return user_cache_path("cohortcast") / kind / f"{name[:32]}.json.gz"


def _load(kind: str, name: str) -> Any:
    return json.loads(gzip.decompress(_path(kind, name).read_bytes()))


def _save(kind: str, name: str, value: object) -> None:
    """Without a cache folder to write to, every build compiles the project again."""
    path = _path(kind, name)
    with suppress(CohortcastError, OSError):
        with replacing(path) as draft:
            draft.write_bytes(gzip.compress(json.dumps(value).encode(), 1))
        files = sorted(path.parent.glob("*.gz"), key=lambda file: file.stat().st_mtime)
        for old in files[:-FILES_KEPT]:
            old.unlink()
