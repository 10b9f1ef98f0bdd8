"""Write a file whole or not at all, with text that stays text."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from cohortcast.errors import CohortcastError

# How text begins that a spreadsheet would run as a formula. In CSV it gets an apostrophe first.
FORMULA_START = r"^(\s*[=+@-]|[\t\r])"


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a draft to write; it takes the place of `path` only if the writing ends well."""
    draft = path.with_name(f".{path.name}.{os.getpid()}.draft")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.touch()
        try:
            yield draft
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except FileExistsError as error:
        raise CohortcastError(f"Cannot write {path}: {error.filename} is not a folder.") from error
    except PermissionError as error:
        advice = " Close any program that has it open." if path.is_file() else ""
        raise CohortcastError(f"Cannot write {path}: {error.strerror}.{advice}") from error
    except OSError as error:
        raise CohortcastError(f"Cannot write {path}: {error.strerror or error}.") from error
