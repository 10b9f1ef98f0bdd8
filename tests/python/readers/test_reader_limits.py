"""A file that is too large is refused before it is loaded."""

import gzip

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import xlsxwriter

from cohortcast.readers import limits
from cohortcast.readers.dataset import Dataset

HEADER = b"area_id,year,population\n"


def refusal(folder):
    dataset = Dataset(folder)
    [finding] = dataset.table("file_findings").to_pylist()
    assert finding["severity"] == "error"
    assert len(dataset.table("controls")) == 0
    return finding["message"]


def test_file_size(tmp_path):
    with (tmp_path / "controls.csv").open("wb") as file:
        file.truncate(limits.MAX_BYTES + 1)
    assert "more than 8,000,000,000 bytes" in refusal(tmp_path)


@pytest.mark.slow
def test_a_small_archive_of_padding(tmp_path):
    (tmp_path / "controls.csv.gz").write_bytes(gzip.compress(b" " * 10**7) * 1000)
    assert "bytes when unpacked" in refusal(tmp_path)


def test_rows(tmp_path):
    (tmp_path / "controls.csv").write_bytes(HEADER + b"\n" * limits.MAX_ROWS)
    assert "more than 20,000,000 rows" in refusal(tmp_path)


def test_rows_of_parquet(tmp_path):
    table = pa.table({"area_id": pa.nulls(limits.MAX_ROWS + 1, pa.int8())})
    pq.write_table(table, tmp_path / "controls.parquet")
    assert "more than 20,000,000 rows" in refusal(tmp_path)


@pytest.mark.parametrize(
    ("content", "unit"),
    [(HEADER + b"x" * 2_000_000, "characters in a line"), (HEADER[:-1] + b",x" * 6000, "columns")],
    ids=["line", "columns"],
)
def test_width(tmp_path, content, unit):
    (tmp_path / "controls.csv").write_bytes(content)
    assert unit in refusal(tmp_path)


def test_a_stray_cell_in_the_far_corner_of_a_sheet(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "controls.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "area_id")
        sheet.write("XFD1048576", 1)
    assert "the cell XFD1048576 far from its table" in refusal(tmp_path)


def test_the_unpacked_size_of_a_workbook(tmp_path, monkeypatch):
    with xlsxwriter.Workbook(tmp_path / "controls.xlsx") as book:
        book.add_worksheet().write_column(0, 0, [1] * 10_000)
    monkeypatch.setattr(limits, "MAX_WORKBOOK_BYTES", 200_000)
    assert "bytes when unpacked" in refusal(tmp_path)
