"""Change a warehouse only through a copy, which replaces it in one step or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from dataclasses import dataclass
from itertools import chain, count
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from cohortcast.errors import CohortcastError
from cohortcast.interrupts import stop_if_interrupted
from cohortcast.output import writing
from cohortcast.paths import write_ahead_log
from cohortcast.warehouse import FORMAT_VERSION, check_file, connect

# dbt names the catalog after the file, and not every file name can be one.
WORKING_NAME = "cohortcast.duckdb"


@dataclass
class WorkingCopy:
    # The file that takes the warehouse's place.
    path: Path
    is_wanted: bool = True

    def discard(self) -> None:
        self.is_wanted = False


@contextmanager
def working_copy(db: Path) -> Iterator[WorkingCopy]:
    """Yield a copy of `db`, with any tables that the user added; swap it in if all goes well."""
    db = db.resolve()
    if db.is_dir():
        raise CohortcastError(f"{db} is a folder; expected the name of a warehouse file.")
    folder = db.with_name(f".{db.name}.building")
    with writing(db), _only_build(db):
        # A build that was killed leaves its folder behind.
        shutil.rmtree(folder, ignore_errors=True)
        try:
            folder.mkdir()
            copy = WorkingCopy(folder / WORKING_NAME)
            is_kept = db.exists() and db.stat().st_size > 0
            if is_kept:
                _settle(db)
            before = _fingerprint(db)
            if is_kept:
                shutil.copy2(db, copy.path)
            # An open reader keeps out writers, whose changes the swap would lose.
            with connect(db) if is_kept else nullcontext():
                yield copy
            if not copy.is_wanted:
                return
            _flush(copy.path)
            if _fingerprint(db) != before:
                raise CohortcastError(f"{db} changed during the build, and was kept. Build again.")
            stop_if_interrupted()
            _swap(copy.path, db)
        finally:
            shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def _only_build(db: Path) -> Iterator[None]:
    db.parent.mkdir(parents=True, exist_ok=True)
    lock = FileLock(db.with_name(f".{db.name}.lock"), timeout=0)
    try:
        lock.acquire()
    except Timeout:
        raise CohortcastError(f"Another build of {db} is running. Wait for it to end.") from None
    try:
        yield
    finally:
        lock.release()


def _swap(copy: Path, db: Path) -> None:
    """Windows replaces no file that a program has open. The finished build is then kept."""
    try:
        write_ahead_log(db).unlink(missing_ok=True)
        copy.replace(db)
    except OSError as error:
        names = (db.with_stem(f"{db.stem}-new{number}") for number in chain([""], count(2)))
        kept = copy.rename(next(name for name in names if not name.exists()))
        raise CohortcastError(
            f"The build is finished, but {db} could not be replaced ({error.strerror}), so it is "
            f"kept as {kept}. Close the program that has {db.name} open, delete that file, and "
            f"give {kept.name} its name. Until then, --db can name the new file."
        ) from error


def _fingerprint(db: Path) -> list[tuple[int, int]]:
    statuses = [path.stat() for path in (db, write_ahead_log(db)) if path.exists()]
    return [(status.st_size, status.st_mtime_ns) for status in statuses]


def _settle(db: Path) -> None:
    """Refuse a file that must not be replaced, and fold its write-ahead log into it."""
    check_file(db)
    with connect(db, read_only=not write_ahead_log(db).exists()) as connection:
        with suppress(duckdb.CatalogException, duckdb.BinderException):
            newer = connection.execute(
                "select format_version from build_info where format_version > ?", [FORMAT_VERSION]
            ).fetchall()
            if newer:
                raise CohortcastError(f"{db} is from a newer cohortcast. Upgrade, or use --db.")
            connection.execute("select published_on from build_info")
            raise CohortcastError(f"{db} is a published release, which never changes. Use --db.")
        if write_ahead_log(db).exists():
            connection.execute("checkpoint")


def _flush(copy: Path) -> None:
    """Get every byte of the copy onto the disk, so that a power cut cannot leave half a swap."""
    with copy.open("rb+") as file:
        os.fsync(file.fileno())
