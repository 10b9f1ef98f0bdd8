"""Turn one file into a table of text that keeps each row's number."""

import csv
from dataclasses import dataclass
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq


class UnreadableFileError(Exception):
    """A file that cannot be read as a table."""

    def __init__(self, message: str, row: int | None = None) -> None:
        super().__init__(message)
        self.row = row


@dataclass(frozen=True)
class TextTable:
    header: list[str]
    columns: list[pa.Array]
    row_numbers: pa.Array


def read_text(path: Path) -> TextTable:
    try:
        return _read_parquet(path) if path.suffix.lower() == ".parquet" else _read_csv(path)
    except (OSError, UnicodeDecodeError, csv.Error, pa.ArrowException) as error:
        raise UnreadableFileError(f"cannot be read: {error}") from error


def _read_parquet(path: Path) -> TextTable:
    table = pq.read_table(path)
    columns = [column.cast(pa.string()).combine_chunks() for column in table.columns]
    return TextTable(table.column_names, columns, pa.array(range(1, len(table) + 1), pa.int64()))


def _read_csv(path: Path) -> TextTable:
    rows, numbers = [], []
    with path.open(newline="", encoding="utf-8-sig") as file:
        reader = csv.reader(file)
        header = next(reader, [])
        for row in reader:
            if not any(row):
                continue
            if len(row) != len(header):
                message = f"has {len(row)} values; expected {len(header)}, as in the header"
                raise UnreadableFileError(message, reader.line_num)
            rows.append(row)
            numbers.append(reader.line_num)
    columns = [pa.array([row[i] for row in rows], pa.string()) for i in range(len(header))]
    return TextTable(header, columns, pa.array(numbers, pa.int64()))
