"""What the workbench refuses, for the page to show."""

import re

from cohortcast.errors import CohortcastError


class RowError(CohortcastError):
    """A bad row. Each fault is filed under its column, or under "" if it is of the whole row."""

    def __init__(self, faults: dict[str, str]) -> None:
        super().__init__(" ".join(faults.values()))
        self.faults = faults

    @classmethod
    def from_build(
        cls, error: CohortcastError, file: str, row: int | None, columns: list[str]
    ) -> "RowError":
        """The build's faults begin with their file and row, and most then name their column."""
        faults: dict[str, str] = {}
        for line in str(error).splitlines():
            if own := re.match(rf"{re.escape(file)}, row {row}: ((?:an? |the )?(\w+).*)", line):
                faults[own[2] if own[2] in columns else ""] = own[1]
        return cls(faults or {"": str(error)})


class ConflictError(CohortcastError):
    """A file or the warehouse is no longer as the page saw it."""
