"""`cohortcast compare`, between the example's baseline and one of its scenarios in disguise."""

import csv
import io
import json

import pytest
from typer.testing import CliRunner

from altered import FORMULA, altered_example, as_first_released
from cohortcast.cli import app
from cohortcast.errors import CohortcastError
from harness import EXAMPLE, build

PARTS = ["start", "births", "deaths", "migration", "adjustment"]
FEW = {"area_id": "area_id in ('99', '99003', '99005', '99007', '9910000')", "age": "false"}


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    folder = tmp_path_factory.mktemp("compare")
    changes = [
        statement.format(mart)
        for mart in ("projection_totals", "components_of_change")
        for statement in (
            "delete from {} where scenario != 'low' or area_id = '99007' or year < 2026",
            "update {} set scenario = 'baseline'",
        )
    ]
    changes.append(
        """update build_info set input_files = input_files[2:],
        settings = json_merge_patch(settings, '{"runs": 3}')"""
    )
    return altered_example(folder / "a.duckdb", where=FEW), altered_example(
        folder / "b.duckdb", *changes, where=FEW
    )


def compare(*arguments):
    return CliRunner().invoke(app, ["compare", *map(str, arguments)], catch_exceptions=False)


def gap(value, mart, area, where):
    sql = f"select sum({value} * if(scenario = 'low', 1, -1)) from {mart}"
    sql += f" where method = 'forecast' and scenario != 'high' and area_id = ? and {where}"
    return build(EXAMPLE).value(sql, area)


@pytest.mark.parametrize("method", ["forecast", "cohort_component", "microsimulation"])
def test_the_parts_add_up_to_the_difference_exactly(pair, method):
    rows = json.loads(compare(*pair, "--method", method, "--year", 2040, "--format", "json").stdout)
    split = [row for row in rows if row["start"] is not None]
    assert {row["area_id"] for row in split} == {"99", "99003", "99005"}
    for row in split:
        assert sum(row[part] for part in PARTS) == row["difference"] == row["new"] - row["old"] != 0


def test_each_part_is_that_components_difference_since_the_first_year_in_both(pair):
    rows = {row["area_id"]: row for row in json.loads(compare(*pair, "--format", "json").stdout)}
    prison = rows["99005"]
    assert (prison["method"], prison["start_year"], prison["year"]) == ("forecast", 2026, 2050)
    steps = ("components_of_change", "99005", "year between 2027 and 2050")
    assert [prison[part] for part in PARTS] == pytest.approx(
        [
            gap("population", "projection_totals", "99005", "year = 2026"),
            *(gap(value, *steps) for value in ("births", "-deaths", "net_migration")),
            -600,
        ],
        abs=3,
    )
    assert (rows["99007"]["new"], rows["99007"]["difference"]) == (None, None)
    assert rows["9910000"]["difference"] < 0 and rows["9910000"]["births"] is None


def test_every_format_names_what_differs_and_keeps_text_as_text(pair, tmp_path):
    table = " ".join(compare(*pair).stdout.split())
    assert "file adjacency.csv removed" in table and "setting runs was 9, is 3" in table
    result = compare(*pair, "--format", "csv")
    assert f"'{FORMULA}" in {row["area_name"] for row in csv.DictReader(io.StringIO(result.stdout))}
    assert "adjacency.csv: removed" in result.stderr
    compare(*pair, "--out", tmp_path / "moved.html")
    page = (tmp_path / "moved.html").read_text()
    assert "&lt;/script&gt;&lt;b&gt;x" in page and "<b>" not in page and "adjacency.csv" in page


def test_a_warehouse_of_the_first_release_is_compared_on_what_both_have(pair, tmp_path):
    old = as_first_released(tmp_path / "old.duckdb", FEW)
    rows = json.loads(compare(old, pair[0], "--format", "json").stdout)
    assert {(row["method"], row["difference"], row["start"]) for row in rows} == {
        ("ensemble", 0, None)
    }


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--method", "ensemble"], "expected one of forecast, cohort_component, microsimulation"),
        (["--year", 2025], "2025 is not a year of forecast in both; expected 2026, "),
        (["--scenario", "low"], "expected one of baseline"),
    ],
)
def test_what_only_one_side_has_is_refused_with_the_choices(pair, options, said):
    with pytest.raises(CohortcastError, match=said):
        compare(*pair, *options)
