"""A release made as of 2022, and the warehouse of two years later, whose 2022 was revised."""

import json
import re

import duckdb
import pandas as pd
import pytest
from typer.testing import CliRunner

from cohortcast.build.update import update
from cohortcast.cli import app
from cohortcast.errors import CohortcastError
from harness import EXAMPLE, copy_dataset, project, replay

pytestmark = pytest.mark.slow

SETTINGS = {"horizon_year": 2035, "office": "Office <b>", "release": "2023", "contact": "The desk"}
TOTALS = pd.read_csv(EXAMPLE / "population_totals.csv", dtype={"area_id": str})
REVISION = 400


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False).stdout


@pytest.fixture(scope="module")
def release(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cycle")
    then = replay(EXAMPLE, ["forecast"], SETTINGS | {"as_of": "2022-07-01"})
    run("publish", "--db", then.save(folder / "then.duckdb"), "--out", folder / "2023")
    return folder / "2023"


@pytest.fixture(scope="module")
def newer(tmp_path_factory):
    folder = tmp_path_factory.mktemp("newer")
    is_revised = TOTALS.area_id.isin(["99", "99001"]) & (TOTALS.date >= "2022")
    totals = TOTALS.assign(population=TOTALS.population + REVISION * is_revised)
    data = copy_dataset(EXAMPLE, folder / "data", population_totals=totals.to_dict("records"))
    path = replay(data, ["forecast"], SETTINGS | {"backtests": False}).save(folder / "w.duckdb")
    return path, totals.set_index(["area_id", "date"]).population


def published(release, sql):
    with duckdb.connect(release / "release.duckdb", read_only=True) as connection:
        return dict(connection.sql(sql).fetchall())


def test_the_score_is_the_errors_worked_out_apart(release, newer):
    db, actual = newer
    rows = json.loads(run("score", release / "release.duckdb", "--db", db, "--format", "json"))
    totals = pd.read_csv(release / "data" / "totals.csv", dtype={"area_id": str})
    projected = totals.set_index(["area_id", "year"]).persons
    highs = published(
        release,
        "select (area_id, year), [lower_bound, upper_bound] "
        "from projection_intervals where coverage = 0.8",
    )
    assert len(rows) == 21 * 2
    for row in rows:
        area, year = row["area_id"], row["year"]
        now, base = actual[area, f"{year}-07-01"], actual[area, "2022-07-01"]
        ours, launch = projected[area, year], projected[area, 2022]
        ratios = ours / now, launch / now, launch / base, (ours / launch) / (now / base)
        errors = [row[f"{kind}percent_error"] for kind in ("", "no_change_", "launch_", "own_")]
        assert errors == pytest.approx([100 * (ratio - 1) for ratio in ratios], abs=1e-9)
        assert row["is_within_80"] == (highs[area, year][0] <= now <= highs[area, year][1])
    assert {row["area_id"] for row in rows if row["launch_percent_error"]} == {"99", "99001"}
    run("score", release / "release.duckdb", "--db", db, "--out", db.with_suffix(".html"))
    assert "Alder County" in db.with_suffix(".html").read_text()
    with pytest.raises(CohortcastError, match="no count or estimate"):
        run("score", release / "release.duckdb", "--db", release / "release.duckdb")


def test_compare_tells_the_revision_from_the_surprise_and_breaks_no_number(release, newer):
    db, actual = newer
    pair = release / "release.duckdb", db
    alder = next(
        r for r in json.loads(run("compare", *pair, "--format", "json")) if r["area_id"] == "99001"
    )
    old = published(release, "select year, persons from projection_totals where area_id = '99001'")
    assert alder["revision"] == REVISION
    assert alder["surprise"] == pytest.approx(
        actual["99001", "2024-07-01"] - REVISION - old[2024], abs=1
    )
    by_age = [alder[name] for name in ("under_20", "age_20_39", "age_40_64", "age_65_plus")]
    assert sum(by_age) == alder["difference"]
    assert {f"{alder['old']:,}", f"{alder['new']:,}"} <= set(run("compare", *pair).split())
    run("compare", *pair, "--out", db.with_name("moved.html"))
    page = db.with_name("moved.html").read_text()
    assert re.search(r"<h1>Alder County</h1>[^§]*?was revised</th><td>\+400<", page)


def test_the_dictionary_describes_each_file_and_the_workbook_adds_up_in_whole_numbers(release):
    for resource in json.loads((release / "datapackage.json").read_text())["resources"]:
        table, schema = pd.read_csv(release / resource["path"]), resource["schema"]
        assert list(table) == [field["name"] for field in schema["fields"]]
        assert not table.duplicated(schema["primaryKey"]).any()
        assert all(" " in field["description"] for field in schema["fields"])
    sheets = pd.read_excel(release / "summary.xlsx", None, header=3, engine="calamine")
    for sheet in sheets.values():
        assert not (sheet.select_dtypes("number") % 1).any(axis=None)
    change, ages = sheets["Change Forecast"], sheets["Ages Forecast"]
    totals = sheets["Totals Forecast"].set_index("Name")
    assert list(totals)[3:] == ["2022", "2025", "2030", "2035"]
    ends = change[change.Years == "2025 to 2030"].set_index("Name")["Population at end"]
    assert ends.equals(totals["2030"])
    assert (ages["Under 18"] + ages["18 to 64"] + ages["65 and over"]).equals(ages.Population)


def test_the_statement_has_this_builds_figures_and_no_name_from_the_code(release):
    page = (release / "methodology.html").read_text()
    text = re.sub(r"(?s)<style.*</style>|<.*?>", " ", page)
    state = published(release, "select year, persons from projection_totals where area_id = '99'")
    assert f"from {state[2022]:,} people in 2022 to {state[2035]:,} in 2035" in text
    assert "1 July 2022" in text and "2010 to 2020" in text and "Office &lt;b&gt;." in text
    assert not re.findall(r"\w+_\w+|baseline|ensemble|None", text)
    for name in ("index.html", "methodology.html"):
        for link in re.findall(r'<a href="([\w./]+)', (release / name).read_text()):
            assert (release / link).is_file()


def test_nothing_replaces_a_release(release, newer):
    before = {path: path.read_bytes() for path in release.rglob("*.*")}
    for command in (["publish", "--out", release], ["report", "--out", release / "index.html"]):
        with pytest.raises(CohortcastError, match="is there already"):
            run(*command, "--db", newer[0])
    with pytest.raises(CohortcastError, match="is a published release"):
        update(project(), EXAMPLE, release / "release.duckdb", {"replace": True})
    assert {path: path.read_bytes() for path in before} == before
