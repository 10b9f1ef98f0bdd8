"""Plans, and what each warehouse was last built from, kept in the user's cache folder.

A plan is code that is run, so it is never read from a warehouse, which may be someone else's.
"""

import gzip
import hashlib
import json
import zlib
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

from cohortcast.errors import CohortcastError
from cohortcast.output import replacing
from cohortcast.rebuild.plan import Node

FILES_KEPT = 30
_UNREADABLE = (OSError, EOFError, ValueError, TypeError, zlib.error)


@dataclass(frozen=True)
class Record:
    """The settings as text, and hashes of the program, the dataset and the finished warehouse."""

    program: str
    settings: str
    data: str
    warehouse: str


def load_plan(program: str) -> list[Node] | None:
    """None if there is none yet, and an empty one for a project that only dbt can run."""
    with suppress(*_UNREADABLE):
        return [Node(**node) for node in _load("plans", program)]
    return None


def save_plan(program: str, plan: list[Node]) -> None:
    _save("plans", program, [asdict(node) for node in plan])


def load_record(db: Path) -> Record | None:
    with suppress(*_UNREADABLE):
        return Record(**_load("warehouses", _name(db)))
    return None


def save_record(db: Path, record: Record) -> None:
    _save("warehouses", _name(db), asdict(record))


def _name(db: Path) -> str:
    return hashlib.sha256(bytes(db.resolve())).hexdigest()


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
