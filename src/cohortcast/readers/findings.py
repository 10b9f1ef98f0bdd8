"""What the reader has to say about a file."""

from dataclasses import dataclass, field

import pyarrow as pa

FINDINGS = pa.schema(
    {"severity": pa.string(), "file": pa.string(), "row": pa.int64(), "message": pa.string()}
)
AN_EXPORT = "is an export of cohortcast, and no observation; move it out of the dataset folder"


class UnreadableFileError(Exception):
    """A file that cannot be read as a table."""

    def __init__(self, message: str, row: int | None = None) -> None:
        super().__init__(message)
        self.row = row


class UnusableFileError(Exception):
    """A sound file in a publisher's format, whose figures are not the ones a method needs."""


@dataclass(frozen=True)
class Findings:
    """The findings of a dataset. An error stops the build; a warning or a note does not."""

    file: str = ""
    rows: list[dict[str, object]] = field(default_factory=list)
    # How to tell of rows with figures that are left out. With None, no row is listed.
    left_out_severity: str | None = "info"

    def about(self, file: str) -> "Findings":
        return Findings(file, self.rows)

    def add(self, severity: str, message: str, row: int | None = None) -> None:
        self.rows.append({"severity": severity, "file": self.file, "row": row, "message": message})

    def left_out(self, what: str, rows: list[int], *, has_figures: bool = True) -> None:
        rows = list(dict.fromkeys(rows))
        if rows and self.left_out_severity:
            listed = ", ".join(map(str, rows[:10])) + (", ..." if len(rows) > 10 else "")
            severity = self.left_out_severity if has_figures else "info"
            self.add(severity, f"left out {what}: row {listed}", rows[0])
