"""Whatever stops `cohortcast build`, the last good warehouse stays whole."""

import resource
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest

from cohortcast.build.update import Project, update_with_dbt
from cohortcast.build.working_copy import working_copy
from cohortcast.commands.build import build
from cohortcast.errors import CohortcastError
from harness import EXAMPLE, ROOT, copy_dataset, project

pytestmark = pytest.mark.slow

COMMAND = [sys.executable, "-m", "cohortcast", "build", "--vars", "methods: [hamilton_perry]"]


@pytest.fixture
def db(tmp_path):
    project()
    path = tmp_path / "my state.v2.duckdb"
    with duckdb.connect(path) as connection:
        connection.execute("create table notes as select 'mine' as note")
        connection.execute("create table projection_totals as select 1 as persons")
    return path


def rows(db, sql):
    with duckdb.connect(db, read_only=True) as connection:
        return connection.execute(sql).fetchall()


def test_a_killed_build_changes_nothing_and_the_next_keeps_the_users_tables(db):
    before = db.read_bytes()
    with subprocess.Popen([*COMMAND, "--db", db], stderr=subprocess.PIPE, text=True) as process:
        assert any("Building inputs" in line for line in process.stderr)
        with pytest.raises(CohortcastError, match="Another build"):
            build(EXAMPLE, db, {})
        process.kill()
    assert db.read_bytes() == before

    result = subprocess.run([*COMMAND, "--db", db], capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    assert "left out by the setting" in " ".join(result.stdout.split())
    assert rows(db, "from notes") == [("mine",)]
    assert rows(db, "select distinct method from projection_totals") == [("hamilton_perry",)]
    assert not list(db.parent.glob("*.building"))


def test_bad_input_gets_a_short_list_and_changes_nothing(db, tmp_path):
    before = db.read_bytes()
    controls = "area_id,year,population\nnowhere,2030,5\n99,2030,many"
    data = copy_dataset(EXAMPLE, tmp_path / "data", controls=controls)
    result = subprocess.run([*COMMAND, "--db", db, "--data", data], capture_output=True, text=True)
    message = result.stderr[result.stderr.index("Error: ") :].splitlines()
    assert result.returncode == 1
    assert len(message) == 4, message
    assert message[1].startswith('controls.csv, row 2: area_id "nowhere"')
    assert message[2].startswith('controls.csv, row 3: population is "many"')
    assert db.read_bytes() == before


@pytest.mark.parametrize("room", [0.5, 1.1], ids=["while copying", "while building"])
def test_a_full_disk_changes_nothing(db, room):
    before = db.read_bytes()
    limit = int(len(before) * room)
    result = subprocess.run(
        [*COMMAND, "--db", db],
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)),
    )
    assert result.returncode == 1
    assert "File too large" in result.stderr and "Traceback" not in result.stderr
    assert len(result.stderr[result.stderr.index("Error: ") :].splitlines()) < 4
    assert db.read_bytes() == before


def test_a_data_test_that_dbt_fails_shows_its_rows_and_changes_nothing(db, tmp_path):
    for name, text in {
        "dbt_project.yml": "{name: tiny, profile: cohortcast, models: {+materialized: table}}",
        "profiles.yml": (ROOT / "profiles.yml").read_text(),
        "models/projection_totals.sql": "select -2 as persons",
        "tests/no_one_is_negative.sql": "from {{ ref('projection_totals') }} where persons < 0",
    }.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    before = db.read_bytes()
    with pytest.raises(CohortcastError, match=r"no_one_is_negative failed on 1 .*\n  persons=-2"):
        update_with_dbt(Project(tmp_path), EXAMPLE, db, {})
    assert db.read_bytes() == before


def hold(db, sql):
    """Another program that has the warehouse open for writing."""
    script = f"import duckdb; c = duckdb.connect({str(db)!r}); c.execute({sql!r}); print(); input()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    process = subprocess.Popen([sys.executable, "-u", "-c", script], **pipes)
    process.stdout.readline()
    return process


def test_a_warehouse_in_use_gets_one_line_and_its_last_writes_are_kept(db):
    with hold(db, "insert into notes values ('unsaved')") as process:
        with pytest.raises(CohortcastError, match=r"\A[^\n]*in use by another program[^\n]*\Z"):
            build(EXAMPLE, db, {})
        process.kill()
    with working_copy(db):
        pass
    assert rows(db, "from notes") == [("mine",), ("unsaved",)]


def test_a_file_that_is_no_warehouse_or_a_newer_one_is_never_replaced(db, tmp_path):
    (tmp_path / "thesis.txt").write_text("years of work")
    with pytest.raises(CohortcastError, match="not a DuckDB file"):
        build(EXAMPLE, tmp_path / "thesis.txt", {})
    with duckdb.connect(db) as connection:
        connection.execute("create table build_info as select 99 as format_version")
    with pytest.raises(CohortcastError, match="newer cohortcast"):
        build(EXAMPLE, db, {})


def test_a_build_that_cannot_take_the_warehouses_place_is_kept(db, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    before, taken = db.read_bytes(), db.with_name("my state.v2-new.duckdb")
    taken.write_text("an earlier one")
    monkeypatch.setattr(Path, "replace", refuse)
    with (
        pytest.raises(CohortcastError, match=r"kept as .*v2-new2.duckdb. Close the program"),
        working_copy(db) as copy,
        duckdb.connect(copy.path) as connection,
    ):
        connection.execute("insert into notes values ('built')")
    assert (db.read_bytes(), taken.read_text()) == (before, "an earlier one")
    assert rows(db.with_name("my state.v2-new2.duckdb"), "from notes") == [("mine",), ("built",)]
