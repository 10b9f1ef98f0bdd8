"""The folder of an export. A hidden list there says which of its files an export wrote."""

import json
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from cohortcast.edition import Edition
from cohortcast.errors import CohortcastError
from cohortcast.hashing import file_hash, value_hash
from cohortcast.output import not_ours, replacing
from cohortcast.warehouse import recipe

LIST = ".cohortcast-export.json"
_DATASET_SIGNS = ("areas", "population_totals", "population_by_age")


class Folder:
    def __init__(self, path: Path, drafts: ExitStack) -> None:
        self.path, self._drafts = path, drafts
        self.new: dict[Path, Path] = {}
        # By name: each file's hash, and a hash of the series and plans of its edition.
        self.listed: dict[str, list[str]] = {}
        with suppress(OSError, ValueError, TypeError):
            entries = dict(json.loads((path / LIST).read_bytes()))
            self.listed = {f.name: entries[f.name] for f in path.iterdir() if f.name in entries}

    def draft(self, name: str) -> Path:
        """Where to write the file `name`, which appears once the whole export is written."""
        path = self.path / name
        if path.exists():
            self.require_ours(path)
        self.new[path] = self._drafts.enter_context(replacing(path))
        return self.new[path]

    def require_ours(self, path: Path) -> None:
        if not path.is_file() or [file_hash(path)] != self.listed.get(path.name, [])[:1]:
            raise not_ours(path)


@contextmanager
def export_folder(path: Path, edition: Edition, format: str) -> Iterator[Folder]:
    """Afterwards no older file of this format is left, and none that a public export hides."""
    _refuse_a_dataset(path, edition)
    shown = value_hash((edition.is_internal, edition.contents()))
    with ExitStack() as drafts:
        folder = Folder(path, drafts)
        outdated = [
            path / name
            for name, (_, earlier) in folder.listed.items()
            if name.endswith(f".{format}") or (earlier != shown and not edition.is_internal)
        ]
        for old in outdated:
            folder.require_ours(old)
        yield folder
    for old in outdated:
        del folder.listed[old.name]
        if old not in folder.new:
            old.unlink()
    listed = folder.listed | {new.name: [file_hash(new), shown] for new in folder.new}
    with replacing(path / LIST) as draft:
        draft.write_text(json.dumps(listed), encoding="utf-8")


def _refuse_a_dataset(folder: Path, edition: Edition) -> None:
    inputs = {
        f["file"]: f["sha256"] for f in recipe(edition.connection, "warehouse.build_info").files
    }
    for path in sorted(folder.iterdir()) if folder.is_dir() else []:
        is_input = path.name in inputs and path.is_file() and file_hash(path) == inputs[path.name]
        if is_input or path.stem.lower() in _DATASET_SIGNS:
            raise CohortcastError(
                f"{folder} is a dataset folder, since it has {path.name}, and a build would read "
                "an export there as observations. Give --out a folder of its own."
            )
