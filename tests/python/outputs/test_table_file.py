"""An edit changes its own row, and leaves every other byte of the user's file."""

import pytest

from cohortcast.readers.dataset import Dataset
from cohortcast.serve.errors import RowError
from cohortcast.serve.table_file import edited, is_editable

TEXT = 'Our totals\r\n\r\nFIPS;Year;Pop;Comment\r\n01;2030;5;"Doña; two\r\nlines"\r\n 02 ;2030;6;'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
@pytest.mark.parametrize(
    ("row", "cells", "expected"),
    [
        (None, {"area_id": "03", "year": "2040", "population": "7"}, TEXT + "\r\n03;2040;7;\r\n"),
        (4, {"population": "50"}, TEXT.replace(";5;", ";50;")),
        (4, None, TEXT.replace('01;2030;5;"Doña; two\r\nlines"\r\n', "")),
        (
            4,
            {"scenario": "high"},
            TEXT.replace("Comment", "Comment;scenario").replace('s"', 's";high') + ";",
        ),
    ],
)
def test_the_rest_of_the_file_stays(tmp_path, encoding, row, cells, expected):
    path = tmp_path / "controls.csv"
    path.write_bytes(TEXT.encode(encoding))
    assert edited(path, "controls", row, cells) == (expected.encode(encoding), row or 7)


@pytest.mark.parametrize("text", ["=1+1", "-10% é", "@sum(a)", 'a, "b"', "+x"])
def test_text_is_no_formula_in_the_file_and_is_read_back_as_typed(tmp_path, text):
    path = tmp_path / "controls.csv"
    path.write_text("area_id,year,population\n")
    cells = {"area_id": "1", "year": "2030", "population": "5", "note": text, "scenario": text}
    path.write_bytes(edited(path, "controls", None, cells)[0])
    assert not any(f",{start}" in path.read_text() for start in "=+-@")
    [row] = Dataset(tmp_path).table("controls").to_pylist()
    assert (row["note"], row["scenario"]) == (text, text)


def test_a_character_that_the_file_cannot_hold_is_a_fault_of_its_cell(tmp_path):
    path = tmp_path / "controls.csv"
    path.write_bytes(TEXT.encode("cp1252"))
    with pytest.raises(RowError) as raised:
        edited(path, "controls", 4, {"note": "Łódź"})
    assert list(raised.value.faults) == ["note"]


def test_a_wide_layout_is_not_edited(tmp_path):
    path = tmp_path / "controls.csv"
    path.write_text("area_id,2030,2040\n1,5,6\n")
    assert not is_editable(path, "controls")
