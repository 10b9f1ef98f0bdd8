"""Hashes of all that a build depends on."""

import hashlib
import json
from collections.abc import Iterable
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from cohortcast.paths import write_ahead_log

_PROJECT_FOLDERS = ("macros", "models", "python_models", "seeds", "tests")
# A DuckDB file starts with three headers of 4 KiB.
_HEADER_BYTES = 3 * 4096
_LIBRARIES = ("dbt-core", "dbt-duckdb", "duckdb", "numba", "numpy", "pyarrow", "scikit-learn")


def program_hash(project: Path, methods: object) -> str:
    """Of what dbt's compiled SQL depends on, and of the code that it calls."""
    files = [*project.glob("*_project.yml"), *Path(__file__).parents[1].rglob("*.py")]
    files += [project / "profiles.yml", project / "selectors.yml"]
    files += [path for name in _PROJECT_FOLDERS for path in (project / name).rglob("*")]
    described = json.dumps([project, methods, *map(version, _LIBRARIES)], default=str)
    return _hash((path for path in files if "__pycache__" not in path.parts), described)


def data_hash(folder: Path) -> str:
    return _hash(path for path in folder.iterdir() if not path.name.startswith("."))


def warehouse_hash(db: Path) -> str:
    """Any change by another program, even one that is still in its log, makes it differ.

    Every change that reaches the file rewrites a header, so the rest need not be read.
    """
    start = ""
    with suppress(OSError), db.open("rb") as file:
        status = db.stat()
        start = f"{status.st_size} {status.st_mtime_ns} {file.read(_HEADER_BYTES).hex()}"
    return _hash(filter(Path.exists, [write_ahead_log(db)]), start)


def _hash(paths: Iterable[Path], start: str = "") -> str:
    digest = hashlib.sha256(start.encode())
    for path in sorted(paths):
        digest.update(f"{path.parent.name}/{path.name}".encode(errors="replace") + b"\0")
        # The build itself says what is wrong with a file that cannot be read.
        with suppress(OSError):
            if path.is_file():
                with path.open("rb") as file:
                    digest.update(hashlib.file_digest(file, "sha256").digest())
    return digest.hexdigest()
