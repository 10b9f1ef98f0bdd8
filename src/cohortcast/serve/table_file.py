"""Add, change or remove one row of a CSV file, and leave the rest of it as the user wrote it."""

import codecs
import csv
import io
import re
from collections.abc import Mapping
from pathlib import Path

from cohortcast.errors import CohortcastError
from cohortcast.output import FORMULA_START
from cohortcast.readers.encoding import decode
from cohortcast.readers.files import layout_of
from cohortcast.readers.numbers import FRACTIONS
from cohortcast.readers.tables import TABLES
from cohortcast.serve.errors import RowError

_MARKS = {
    codecs.BOM_UTF8: "utf_8",
    codecs.BOM_UTF16_LE: "utf_16_le",
    codecs.BOM_UTF16_BE: "utf_16_be",
}
_NUMBER = re.compile(r"[-+]?[\d.]+")


def is_editable(path: Path, table: str) -> bool:
    """Only plain text is, with a row for each figure."""
    if path.suffix.lower() not in (".csv", ".tsv", ".tab", ".txt"):
        return False
    layout = layout_of(path, table)
    return bool(layout and layout.sheet.delimiter and not layout.across and not layout.context)


def new_file(table: str) -> bytes:
    return (",".join(TABLES[table].columns) + "\n").encode()


def edited(
    path: Path, table: str, row: int | None, cells: Mapping[str, str] | None
) -> tuple[bytes, int]:
    """The file with these cells in the row that starts on line `row`, and that line's number.

    Without a row it gains one, and without cells it loses the row.
    """
    content, layout = path.read_bytes(), layout_of(path, table)
    if not layout or not layout.sheet.delimiter:
        raise CohortcastError(f"{path.name} is no plain table, so edit it there.")
    delimiter = layout.sheet.delimiter
    text, encoding = decode(content)
    mark = next((mark for mark in _MARKS if content.startswith(mark)), b"")
    encoding = _MARKS.get(mark, encoding)
    ending = re.search(r"\r\n|\r|\n", text + "\n")[0]  # type: ignore[index]
    texts, values = _records(text, delimiter)

    columns, header = dict(layout.columns), layout.header.row
    width = len(values[header])
    if added := [name for name, cell in (cells or {}).items() if cell and name not in columns]:
        columns |= {name: width + index for index, name in enumerate(added)}
        for line in (line for line in texts if line >= header and len(values[line]) > 1):
            more = added if line == header else [""] * len(added)
            padding = delimiter * (width - len(values[line]) + 1) + delimiter.join(more)
            texts[line] = re.sub(r"(?=[\r\n]*\Z)", padding, texts[line], count=1)
        width += len(added)

    if row is None:
        last = max(texts)
        texts[last] += ending * (not texts[last].endswith(("\r", "\n")))
        row = last + len(re.findall(r"\r\n|\r|\n", texts[last]))
    if cells is None:
        del texts[row]
    else:
        record = (values.get(row, []) + [""] * width)[:width]
        has_commas = delimiter == ";" and bool(re.search(r"\d,\d{1,2}\b", text))
        for name, cell in cells.items():
            if name in columns:
                is_fraction = has_commas and name in FRACTIONS
                record[columns[name]] = _as_typed(
                    name, cell.replace(".", ",") if is_fraction else cell, encoding
                )
        csv.writer(written := io.StringIO(), delimiter=delimiter, lineterminator=ending).writerow(
            record
        )
        texts[row] = written.getvalue()
    return mark + "".join(texts.values()).encode(encoding), row


def _records(text: str, delimiter: str) -> tuple[dict[int, str], dict[int, list[str]]]:
    """Each record's own text, and its values, by the line that it starts on."""
    lines = io.StringIO(text, newline="").readlines()
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    texts, values, start = {}, {}, 0
    for record in reader:
        texts[start + 1], values[start + 1] = "".join(lines[start : reader.line_num]), record
        start = reader.line_num
    return texts, values


def _as_typed(column: str, cell: str, encoding: str) -> str:
    """An apostrophe keeps a spreadsheet from running text as a formula. The build drops it."""
    try:
        cell.encode(encoding)
    except UnicodeEncodeError as error:
        message = f"The file's encoding has no {cell[error.start]!a}. Save the file as UTF-8."
        raise RowError({column: message}) from error
    is_formula = re.match(FORMULA_START, cell) and not _NUMBER.fullmatch(cell.replace(",", ""))
    return f"'{cell}" if is_formula else cell
