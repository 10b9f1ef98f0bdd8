"""What a warehouse was last built from, kept in the user's cache folder.

It holds code that is run, so it is never read from a warehouse, which may be someone else's.
"""

import gzip
import hashlib
import json
import zlib
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

from cohortcast.errors import CohortcastError
from cohortcast.output import replacing
from cohortcast.rebuild.plan import Node

RECORDS_KEPT = 30
_PROJECT_FOLDERS = ("macros", "models", "python_models", "seeds", "tests")
_LIBRARIES = ("dbt-core", "dbt-duckdb", "duckdb", "numba", "numpy", "pyarrow", "scikit-learn")


@dataclass(frozen=True)
class Record:
    """Hashes of the program with its settings, of the dataset, and of the finished warehouse."""

    recipe: str
    data: str
    warehouse: str
    plan: list[Node]


def recipe_hash(project: Path, settings: Mapping[str, object]) -> str:
    files = [*project.glob("*.yml"), *Path(__file__).parents[1].rglob("*.py")]
    files += [path for name in _PROJECT_FOLDERS for path in (project / name).rglob("*")]
    described = json.dumps([settings, *map(version, _LIBRARIES)], sort_keys=True, default=str)
    return _hash((path for path in files if "__pycache__" not in path.parts), described)


def data_hash(folder: Path) -> str:
    return _hash(path for path in folder.iterdir() if not path.name.startswith("."))


def warehouse_hash(db: Path) -> str:
    """Any change by another program, even one that is still in its log, makes it differ."""
    return _hash(path for path in (db, db.with_name(db.name + ".wal")) if path.exists())


def _hash(paths: Iterable[Path], start: str = "") -> str:
    digest = hashlib.sha256(start.encode())
    for path in sorted(paths):
        digest.update(path.name.encode(errors="replace") + b"\0")
        # The build itself says what is wrong with a file that cannot be read.
        with suppress(OSError):
            if path.is_file():
                with path.open("rb") as file:
                    digest.update(hashlib.file_digest(file, "sha256").digest())
    return digest.hexdigest()


def load(db: Path) -> Record | None:
    try:
        saved = json.loads(gzip.decompress(_path(db).read_bytes()))
        return Record(**saved | {"plan": [Node(**node) for node in saved["plan"]]})
    except (OSError, EOFError, ValueError, KeyError, TypeError, zlib.error):
        return None


def save(db: Path, record: Record) -> None:
    """Without a cache folder to write to, every build is a whole one."""
    with suppress(CohortcastError, OSError):
        with replacing(_path(db)) as draft:
            draft.write_bytes(gzip.compress(json.dumps(asdict(record)).encode(), 1))
        records = sorted(_path(db).parent.glob("*.gz"), key=lambda path: path.stat().st_mtime)
        for old in records[:-RECORDS_KEPT]:
            old.unlink()


def _path(db: Path) -> Path:
    name = hashlib.sha256(bytes(db.resolve())).hexdigest()[:24]
    return user_cache_path("cohortcast") / "builds" / f"{name}.json.gz"
