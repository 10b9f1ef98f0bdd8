"""The commands as a user types them."""

import json
import subprocess
import sys
import textwrap

import duckdb
import pytest

from cohortcast import __version__
from cohortcast.commands.build import read_settings
from cohortcast.errors import CohortcastError


def cohortcast(*arguments):
    command = [sys.executable, "-m", "cohortcast", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8")


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    path = tmp_path_factory.mktemp("query") / "small.duckdb"
    with duckdb.connect(path) as connection:
        connection.execute("create table build_info as select 1 as format_version")
        connection.execute(
            "create table areas as select '01001' as id, '=1+1 [/bold]' as name, 2030 as year,"
            " -1234 as change, 'nan'::double as rate"
        )
    return path


def test_version_help_and_wrong_usage():
    assert cohortcast("--version").stdout == f"cohortcast {__version__}\n"
    assert "cohortcast build --data census --region 51" in cohortcast("build", "--help").stdout
    assert cohortcast("query", "select 1", "--format", "xml").returncode == 2


def test_query_keeps_text_as_text_in_every_format(db):
    def show(format):
        return cohortcast("query", "from areas", "--db", db, "--format", format).stdout

    assert show("csv").splitlines()[1] == "01001,'=1+1 [/bold],2030,-1234,nan"
    assert json.loads(show("json")) == [
        {"id": "01001", "name": "=1+1 [/bold]", "year": 2030, "change": -1234, "rate": None}
    ]
    assert "01001 =1+1 [/bold] 2030 -1,234" in " ".join(show("table").split())


@pytest.mark.parametrize(
    ("format", "shown"), [("table", "Do?a ?[31m"), ("csv", "Doña"), ("json", "Doña")]
)
def test_any_name_prints_in_an_ascii_terminal(db, monkeypatch, format, shown):
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    sql = "select 'Do' || chr(241) || 'a ' || chr(27) || '[31m' as name"
    assert shown in cohortcast("query", sql, "--db", db, "--format", format).stdout


def test_query_guards_a_formula_that_follows_a_space(db):
    shown = cohortcast("query", "select ' =1+1' as name", "--db", db, "--format", "csv")
    assert shown.stdout == "name\n' =1+1\n"


@pytest.mark.parametrize(
    ("sql", "cause"), [("from nothing", "does not exist"), ("drop table areas", "read-only")]
)
def test_a_query_that_fails_or_would_write_gets_a_short_error(db, sql, cause):
    result = cohortcast("query", sql, "--db", db)
    assert result.returncode == 1
    assert cause in result.stderr and len(result.stderr.splitlines()) <= 2


def test_a_missing_folder_gets_one_line(tmp_path):
    result = cohortcast("build", "--data", tmp_path / "absent", "--db", tmp_path / "x.duckdb")
    assert result.returncode == 1
    assert len(result.stderr.splitlines()) == 1 and "absent is not a folder" in result.stderr


@pytest.mark.slow
def test_the_templates_filled_in_as_their_readme_shows_pass_the_check(tmp_path):
    assert cohortcast("init", tmp_path).returncode == 0
    blocks = (tmp_path / "README.md").read_text().split("\n\n")
    areas, totals = (textwrap.dedent(block) for block in blocks if block.startswith("    area_id"))
    (tmp_path / "areas.csv").write_text(areas)
    (tmp_path / "population_totals.csv").write_text(totals)
    assert "kept" in cohortcast("init", tmp_path).stdout
    assert (tmp_path / "areas.csv").read_text() == areas

    result = cohortcast("check", tmp_path)
    assert result.returncode == 0, result.stderr
    said = " ".join(result.stdout.split())
    assert "hamilton_perry can run" in said and "ensemble can run" in said
    assert "cohort_component skipped" in said and "microsimulation skipped" in said
    assert "areas.csv areas" in said and "adjacency.csv adjacency" not in said
    assert "Without rows: adjacency.csv, area_changes.csv, area_groups.csv, birth_records" in said


def test_every_wrong_setting_is_listed_with_the_right_values(tmp_path):
    wrong = "{methods: [hamilton], trend_rules: \"x'; drop\", as_of: '2021-02-30', horizon: 2040,"
    wrong += " horizon_year: soon, regions: [], backtests: 3}"
    result = cohortcast("build", "--db", tmp_path / "x.duckdb", "--vars", wrong)
    assert result.returncode == 1
    for part in [
        "expected a list of one or more of hamilton_perry, ratio_correlation",
        "expected one of cooper_2025, cooper_2022",
        "as_of is 2021-02-30; expected a date",
        "horizon is not a setting",
        "horizon_year is soon; expected a whole number",
        "regions is []",
        "backtests is 3; expected true or false",
    ]:
        assert part in result.stderr
    assert len(result.stderr.partition("Error: ")[2].splitlines()) == 8


def test_region_ids_stay_text():
    assert read_settings("{regions: [06, 010]}", [])["regions"] == ["06", "010"]
    assert read_settings("{regions: [06]}", ["51"]) == {"regions": ["51"]}
    with pytest.raises(CohortcastError, match="expected YAML"):
        read_settings("horizon_year=2040", [])
