"""A warehouse that cannot be read, or a file that cannot be written, gets one clear line."""

import subprocess
import sys

import duckdb
import pytest

from cohortcast.errors import CohortcastError
from cohortcast.export import export
from cohortcast.output import replacing
from cohortcast.report import write_report
from cohortcast.warehouse import open_warehouse

FINISHED = "create table build_info as select 1 as format_version"


def database(path, sql):
    with duckdb.connect(path) as connection:
        connection.execute(sql)
    return path


def assert_refused(path, words):
    outputs = path.parent / "out"
    for write in (
        lambda: write_report(path, outputs / "r.html"),
        lambda: export(path, outputs, "csv"),
    ):
        with pytest.raises(CohortcastError, match=words) as refusal:
            write()
        assert "\n" not in str(refusal.value)
        assert str(path) in str(refusal.value)
    assert not outputs.exists()


def test_a_missing_warehouse_is_not_created(tmp_path):
    assert_refused(tmp_path / "none.duckdb", "no warehouse at")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("content", [b"", b"area_id,year\n1,2020\n", b"SQLite format 3\0" * 9])
def test_another_kind_of_file(tmp_path, content):
    (tmp_path / "data.csv").write_bytes(content)
    assert_refused(tmp_path / "data.csv", "not a DuckDB file")


@pytest.mark.parametrize(
    ("sql", "words"),
    [
        ("select 1", "did not finish"),
        ("create schema inputs; create table inputs.input_areas(a int)", "did not finish"),
        ("create table orders(id int)", "not a cohortcast warehouse"),
        ("create table build_info(commit text)", "not a cohortcast warehouse"),
        ("create table build_info as select 2 as format_version", "format 2.*Upgrade"),
    ],
)
def test_an_unfinished_foreign_or_newer_database(tmp_path, sql, words):
    assert_refused(database(tmp_path / "w.duckdb", sql), words)


def test_a_damaged_warehouse(tmp_path):
    path = database(tmp_path / "w.duckdb", FINISHED)
    path.write_bytes(path.read_bytes()[:5000])
    assert_refused(path, "move it aside")


def test_a_warehouse_that_another_program_is_writing(tmp_path):
    path = database(tmp_path / "w.duckdb", FINISHED)
    hold = "import duckdb, sys; held = duckdb.connect(sys.argv[1]); print(flush=True); input()"
    command = [sys.executable, "-c", hold, path]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        holder.stdout.readline()
        assert_refused(path, f"in use by another program \\(process {holder.pid}\\)")
        holder.communicate(b"\n")


def test_the_connection_cannot_write(tmp_path):
    with (
        open_warehouse(database(tmp_path / "w.duckdb", FINISHED)) as connection,
        pytest.raises(duckdb.Error, match="read-only"),
    ):
        connection.execute("drop table build_info")


def test_a_failed_write_leaves_the_last_good_file(tmp_path):
    path = tmp_path / "report.html"
    path.write_text("good")
    with pytest.raises(CohortcastError, match="No space left"), replacing(path) as draft:
        draft.write_text("half")
        raise OSError(28, "No space left on device")
    assert [(file, file.read_text()) for file in tmp_path.iterdir()] == [(path, "good")]
    with pytest.raises(CohortcastError, match="is not a folder"), replacing(path / "totals.xlsx"):
        pass
