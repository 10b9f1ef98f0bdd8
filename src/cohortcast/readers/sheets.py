"""Open a file of any kind, known by its first bytes, as numbered rows of text."""

import csv
import io
import re
import zipfile
import zlib
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import dropwhile, islice
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv as arrow_csv
import pyarrow.parquet as pq
from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from cohortcast.labels import MADE_WITH
from cohortcast.readers import limits
from cohortcast.readers.encoding import CODE_PAGE, decode
from cohortcast.readers.findings import AN_EXPORT, UnreadableFileError

Row = tuple[int, Sequence[str]]

DELIMITERS = "\t|;,"
HEAD_ROWS = 60


@dataclass(frozen=True)
class Sheet:
    """One way to read a file: a worksheet, or the text split at one delimiter."""

    rows: Callable[[], Iterator[Row]]
    name: str | None = None
    # None where the file stores numbers and dates as such.
    delimiter: str | None = None
    is_utf8_or_marked: bool = True
    # Some columns of the rows after a given one, if all of them are `width` values wide.
    columns: Callable[[int, int, list[int]], pa.Table | None] = lambda _after, _width, _wanted: None
    # The first and last row of each block of merged cells, by its first column.
    merged_cells: Callable[[], Mapping[int, Sequence[tuple[int, int]]]] = dict
    # Whether a file that can store numbers has this value as text.
    is_text: Callable[[str], bool] = lambda _value: False


@dataclass(frozen=True)
class Body:
    """The rows of a sheet that follow its header."""

    sheet: Sheet
    after: int

    def __iter__(self) -> Iterator[Row]:
        return dropwhile(lambda row: row[0] <= self.after, self.sheet.rows())


@contextmanager
def reading() -> Iterator[None]:
    """Turn what a library raises on a damaged file into a message."""
    try:
        yield
    except PermissionError as error:
        raise UnreadableFileError("cannot be opened; expected a file that you may read") from error
    except (
        *(OSError, EOFError, UnicodeError, zlib.error, zipfile.BadZipFile),
        *(CalamineError, pa.ArrowException),
    ) as error:
        raise UnreadableFileError(
            f"is damaged, cut short or locked ({error}); save or download it again"
        ) from error


def open_sheets(path: Path) -> list[Sheet]:
    """The readings to try, the likeliest first."""
    with path.open("rb") as file:
        start = file.read(4)
    if start == b"PAR1":
        return [_parquet(path)]
    if start == b"PK\x03\x04" and path.suffix.lower() == ".zip":
        if not zipfile.is_zipfile(path):
            raise zipfile.BadZipFile("its table of contents is missing")
        raise UnreadableFileError("is a zip archive; expected its files, unpacked into this folder")
    if start in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"):
        return _worksheets(path)
    return _delimited(path, is_gzip=start.startswith(b"\x1f\x8b"))


def _parquet(path: Path) -> Sheet:
    metadata = pq.read_metadata(path)
    unpacked = sum(metadata.row_group(i).total_byte_size for i in range(metadata.num_row_groups))
    limits.require(metadata.num_rows, limits.MAX_ROWS, "rows")
    limits.require(unpacked, limits.MAX_BYTES, "bytes when unpacked")

    def rows() -> Iterator[Row]:
        with pq.ParquetFile(path) as file:
            yield 0, file.schema_arrow.names
            done = size = 0
            for batch in file.iter_batches(4096):
                columns = [_parquet_text(column) for column in batch.columns]
                # A value that is stored once can stand in every row.
                size += sum(column.nbytes for column in columns)
                limits.require(size, limits.MAX_BYTES, "bytes when unpacked")
                cells = zip(*(column.to_pylist() for column in columns), strict=True)
                yield from enumerate(cells, done + 1)
                done += len(batch)

    def is_text(value: str) -> bool:
        return any(
            pc.any(pc.equal(column, value)).as_py()
            for column in pq.read_table(path).columns
            if column.type in (pa.string(), pa.large_string())
        )

    return Sheet(rows, is_text=is_text)


def _parquet_text(column: pa.Array) -> pa.Array:
    if pa.types.is_nested(column.type) or pa.types.is_binary(column.type):
        return pa.array(["" if cell is None else str(cell) for cell in column.to_pylist()])
    return column.cast(pa.string()).fill_null("")


def _worksheets(path: Path) -> list[Sheet]:
    limits.check_workbook(path)
    if _is_an_export(path):
        raise UnreadableFileError(AN_EXPORT)
    with path.open("rb") as file:
        workbook = CalamineWorkbook.from_filelike(file)

    @lru_cache(maxsize=1)
    def load(name: str) -> CalamineSheet:
        return workbook.get_sheet_by_name(name)

    def rows(name: str) -> Iterator[Row]:
        cells = load(name).to_python(skip_empty_area=False)
        return enumerate(([_cell_text(cell) for cell in row] for row in cells), 1)

    def merged_cells(name: str) -> dict[int, list[tuple[int, int]]]:
        blocks = defaultdict(list)
        for (top, left), (bottom, _) in load(name).merged_cell_ranges or []:
            blocks[left].append((top + 1, bottom + 1))
        return blocks

    def is_text(name: str, value: str) -> bool:
        cells = (cell for row in load(name).to_python() for cell in row)
        return any(isinstance(cell, str) and cell.strip() == value for cell in cells)

    return [
        Sheet(
            partial(rows, name),
            name,
            merged_cells=partial(merged_cells, name),
            is_text=partial(is_text, name),
        )
        for name in workbook.sheet_names
    ]


def _is_an_export(workbook: Path) -> bool:
    with suppress(KeyError, zipfile.BadZipFile), zipfile.ZipFile(workbook) as archive:
        return MADE_WITH.encode() in archive.read("docProps/core.xml")
    return False


def _cell_text(cell: object) -> str:
    return str(cell).removesuffix(".0") if isinstance(cell, float) else str(cell)


def _delimited(path: Path, *, is_gzip: bool) -> list[Sheet]:
    limits.check_text(path, is_gzip=is_gzip)

    with pa.input_stream(path, compression="gzip" if is_gzip else None) as stream:
        text, encoding = decode(stream.read())
    content = text.encode()
    del text

    def lines() -> Iterator[str]:
        with io.TextIOWrapper(io.BytesIO(content), "utf-8") as file:
            while line := file.readline(limits.MAX_LINE_CHARACTERS + 1):
                limits.require(len(line), limits.MAX_LINE_CHARACTERS, "characters in a line")
                yield line

    head = list(islice(lines(), HEAD_ROWS))
    if re.match(r"\s*<(!doctype|html|\?xml|table)", "".join(head), re.IGNORECASE):
        raise UnreadableFileError("is a web page; expected a table, so download or save it again")
    if head and "\0" in head[0]:
        raise UnreadableFileError("is not text; expected a CSV file, a workbook or Parquet")
    return [
        Sheet(
            partial(_split, lines, delimiter),
            None,
            delimiter,
            encoding != CODE_PAGE,
            partial(_split_at_once, content, delimiter),
        )
        for delimiter in sorted(DELIMITERS, key=lambda each: -_regularity(head, each))
    ]


def _regularity(head: list[str], delimiter: str) -> int:
    counts = Counter(line.count(delimiter) for line in head)
    return max((lines for count, lines in counts.items() if count), default=0)


def _split_at_once(
    content: bytes, delimiter: str, after: int, width: int, wanted: list[int]
) -> pa.Table | None:
    """Arrow reads a regular file ten times as fast, and gives up on any other."""
    names = [str(position) for position in range(width)]
    try:
        table = arrow_csv.read_csv(
            pa.BufferReader(content),
            arrow_csv.ReadOptions(use_threads=False, skip_rows=after, column_names=names),
            arrow_csv.ParseOptions(delimiter=delimiter, quote_char=False, ignore_empty_lines=False),
            arrow_csv.ConvertOptions(
                column_types=dict.fromkeys(names, pa.string()),
                include_columns=[names[position] for position in wanted],
            ),
        )
    except pa.ArrowInvalid:
        return None
    if any(pc.any(pc.match_substring(column, '"')).as_py() for column in table.columns):
        return None
    return table


def _split(lines: Callable[[], Iterator[str]], delimiter: str) -> Iterator[Row]:
    reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            if reader.line_num > number and any(
                _swallowed_rows(cell, delimiter, len(cells)) for cell in cells
            ):
                raise csv.Error
            yield number, cells
            number = reader.line_num + 1
    except csv.Error as error:
        message = (
            'opens a quotation mark (") that is not closed; expected one at each end of a value'
        )
        raise UnreadableFileError(message, number) from error


def _swallowed_rows(cell: str, delimiter: str, width: int) -> bool:
    """Whether a value of several lines holds whole rows, as after a stray quotation mark."""
    _, *later = cell.split("\n")
    return any(line.count(delimiter) >= max(width - 1, 2) for line in later) or (
        len(later) > 1 and all(delimiter in line for line in later[:-1])
    )
