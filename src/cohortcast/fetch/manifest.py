"""A fetched folder's record: its states, and each file's address and hash."""

import json
from pathlib import Path
from typing import Any

from cohortcast.errors import CohortcastError
from cohortcast.hashing import file_hash
from cohortcast.output import replacing


class Manifest:
    def __init__(self, folder: Path) -> None:
        self._path = folder / "manifest.json"
        self.regions: set[str] = set()
        # The states whose tracts were asked for.
        self.tracts: set[str] = set()
        self._files: dict[str, dict[str, Any]] = {}
        if self._path.exists():
            try:
                saved = json.loads(self._path.read_text(encoding="utf-8"))
                self.regions = set(saved["regions"])
                self.tracts = set(saved.get("tracts", []))
                self._files = {entry["name"]: entry for entry in saved["files"]}
            except (ValueError, KeyError, TypeError) as error:
                raise CohortcastError(
                    f"{self._path} is not a manifest of cohortcast's. Move it, or use --into."
                ) from error

    def lists(self, path: Path) -> bool:
        return path.name in self._files

    def has_changed(self, path: Path) -> bool:
        return self.lists(path) and self._files[path.name].get("sha256") != file_hash(path)

    def record(self, path: Path, url: str) -> None:
        size = path.stat().st_size
        self._files[path.name] = {
            "name": path.name,
            "url": url,
            "sha256": file_hash(path),
            "bytes": size,
        }
        self.save()

    def forget(self, path: Path) -> None:
        """So that a copy saved by hand under that name is not taken for a changed one."""
        self._files.pop(path.name, None)
        self.save()

    def save(self) -> None:
        files = [self._files[name] for name in sorted(self._files)]
        states = {"regions": sorted(self.regions), "tracts": sorted(self.tracts)}
        text = json.dumps(states | {"files": files}, indent=2)
        with replacing(self._path) as draft:
            draft.write_text(text + "\n", encoding="utf-8")
