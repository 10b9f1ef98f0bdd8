"""Write a file whole or not at all, and never over a file of the user's."""

import errno
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from cohortcast.errors import CohortcastError

# How text begins that a spreadsheet would run as a formula. In CSV it gets an apostrophe first.
FORMULA_START = r"^(\s*[=+@-]|[\t\r])"
_ADVICE: dict[int | None, str] = {
    errno.EACCES: " Close any program that has it open, or choose a folder that you may write in.",
    errno.EROFS: " Choose a folder on another disk.",
    errno.ENOSPC: " Make room on that disk, or choose another.",
}


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a draft to write; it takes the place of `path` only if the writing ends well."""
    draft = path.with_name(f".{path.name}.{os.getpid()}.draft")
    with writing(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.touch()
        try:
            yield draft
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Say in plain words why `path` could not be written."""
    try:
        yield
    except FileExistsError as error:
        raise CohortcastError(f"Cannot write {path}: {error.filename} is not a folder.") from error
    except OSError as error:
        raise CohortcastError(f"Cannot write {path}: {in_words(error)}") from error


def in_words(error: OSError) -> str:
    return f"{error.strerror or error}.{_ADVICE.get(error.errno, '')}"


def write_page(path: Path, page: str) -> None:
    """An earlier page of the same command is known by its policy and its title, and is replaced."""
    if path.is_dir():
        raise CohortcastError(f"{path} is a folder. Name a file, such as {path / 'page.html'}.")
    if path.is_file() and path.stat().st_size:
        with path.open(encoding="utf-8", errors="replace") as file:
            if _kind_of_page(file.read(1024)) != _kind_of_page(page):
                raise not_ours(path)
    with replacing(path) as draft:
        draft.write_text(page, encoding="utf-8")


def not_ours(path: Path) -> CohortcastError:
    return CohortcastError(
        f"{path} is there already, and is not as this command wrote it, so nothing was replaced. "
        "Move or delete it, or give --out another name."
    )


def _kind_of_page(text: str) -> str | None:
    head = re.match(r"(?s)<!doctype html>.*?default-src 'none'.*?<title>(.*?)</title>", text)
    return head[1] if head else None
