"""The workbench, through its server and in a browser."""

import random
import time
from concurrent.futures import ThreadPoolExecutor

import duckdb
import httpx
import pytest
from benchmarks.browser import CHROMIUM, chromium
from playwright.sync_api import expect

from cohortcast.build.update import update
from harness import Warehouse, dbt, project
from parity import different_marts
from workbench import dataset, served

pytestmark = pytest.mark.slow
expect.set_options(timeout=120_000)
HOMES = {"area_id": "99001", "year": "2027", "kind": "housing_units", "value": "400"}


@pytest.fixture(scope="module")
def bench(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bench")
    with served(dataset(folder), folder / "w.duckdb") as running:
        yield running


def contents(bench):
    return {path.name: path.read_bytes() for path in [*bench.data.iterdir(), bench.db]}


def figure(bench, sql, *values):
    with duckdb.connect(bench.db, read_only=True) as connection:
        return dict(connection.execute(sql, values).fetchall())


def test_only_its_own_page_with_the_token_is_answered(bench):
    url, edit = bench.client.base_url, bench.edit("planned_changes", HOMES)
    before = contents(bench)
    for headers in (
        {"host": f"example.test:{url.port}"},
        {"origin": "http://example.test"},
        {"origin": "null"},
    ):
        assert bench.client.post("save", json=edit, headers=headers).status_code == 403
    with httpx.Client(base_url=url, trust_env=False) as stranger:
        for params in ({}, {"token": "é"}):
            assert stranger.get("", params=params).status_code == 403
            assert stranger.post("save", json=edit, params=params).status_code == 403
    assert bench.post("save", edit | {"cells": {"note": "x" * 70_000}}).status_code == 413
    assert bench.post("save", edit | {"file": "../areas.csv", "row": 2}).status_code == 422
    assert url.host == "127.0.0.1" and contents(bench) == before


def test_a_preview_and_a_bad_row_write_nothing(bench):
    before = contents(bench)
    late = bench.post("preview", bench.edit("planned_changes", HOMES | {"year": "2070"})).json()
    assert "the change of 2070 is not used" in late["warnings"][0]
    assert late["after"]["population"] == pytest.approx(late["before"]["population"])
    for path in ("preview", "save"):
        answer = bench.post(
            path, bench.edit("planned_changes", HOMES | {"value": "many", "year": ""})
        )
        assert (answer.status_code, set(answer.json()["faults"])) == (422, {"value", "year"})
    assert contents(bench) == before


def random_edit(bench, draw):
    scenario, year = draw.choice(["baseline", "High", "new one"]), str(draw.randint(2026, 2036))
    area = draw.choice(["99001", "99025", "99510", "99"])
    table, cells = draw.choice(
        [
            (
                "planned_changes",
                {"kind": draw.choice(["housing_units", "jobs", "college"]), "value": "300"},
            ),
            ("overrides", {"measure": "tfr", "value": "1.9"}),
            ("controls", {"area_id": "9910000", "population": str(draw.randint(15000, 20000))}),
            ("capacity", {"area_id": "99510000400", "housing_units": "7000"}),
        ]
    )
    row = draw.choice(bench.table(table)["rows"])
    return (
        draw.choice(
            [
                *[bench.edit(table, {"area_id": area, "year": year, "scenario": scenario} | cells)]
                * 3,
                bench.edit(
                    table,
                    {"year": year, "last_year": ""}
                    if table == "planned_changes"
                    else {"year": year},
                    row,
                ),
                bench.edit(table, None, row) if len(bench.table(table)["rows"]) > 1 else None,
            ]
        ),
        cells.get("area_id", area),
        row,
    )


def test_after_random_edits_each_preview_came_true_and_the_warehouse_is_dbts(bench, tmp_path):
    draw, before = random.Random(7), contents(bench)
    series = (
        "select year::varchar, population from projection_totals where area_id = ? and scenario = ?"
    )
    saves = 0
    while saves < 6:
        edit, area, row = random_edit(bench, draw)
        if not edit:
            continue
        previewed = bench.post("preview", edit).json()
        assert bench.post("save", edit).status_code == 200, previewed
        saves += 1
        area = row["area_id"] if "row" in edit else area
        saved = figure(bench, series, area, previewed["scenario"]) or figure(
            bench, series, area, "baseline"
        )
        assert previewed["after"]["population"] == pytest.approx(saved, rel=1e-9)
    assert dbt("build --exclude-resource-type unit_test", tmp_path, bench.data).returncode == 0
    paths = bench.db, tmp_path / "cohortcast.duckdb"
    with (
        duckdb.connect(paths[0], read_only=True) as ours,
        duckdb.connect(paths[1], read_only=True) as dbts,
    ):
        assert different_marts(Warehouse(ours, paths[0]), Warehouse(dbts, paths[1])) == []
    for _ in range(saves):
        assert bench.post("undo").status_code == 200
    assert contents(bench) | {"w.duckdb": None} == before | {"w.duckdb": None}


def test_a_file_that_was_changed_outside_is_never_overwritten(bench):
    path, edit = bench.data / "planned_changes.csv", bench.edit("planned_changes", HOMES)
    assert bench.post("save", edit).status_code == 200
    edit, ours = bench.edit("planned_changes", HOMES | {"value": "5"}), path.read_text()
    path.write_text(theirs := ours.replace("battery", "cannery"))
    assert [bench.post("save", edit).status_code, bench.post("undo").status_code] == [409, 409]
    assert path.read_text() == theirs and not bench.client.get("steering").json()["is_built"]
    path.write_text(ours)
    assert bench.post("undo").status_code == 200


@pytest.mark.skipif(CHROMIUM is None, reason="there is no chromium on PATH")
def test_a_meeting_steers_previews_saves_undoes_and_reviews(bench):
    before, problems = contents(bench)["planned_changes.csv"], []
    with chromium() as browser:
        page = browser.new_page()
        page.set_default_timeout(120_000)
        page.on("pageerror", lambda error: problems.append(error.stack))
        page.goto(bench.address + "#area=99001")
        sentence = page.locator("#sentence").inner_text()
        assert page.locator("#bench").inner_text() == ""
        page.get_by_label("Homes", exact=True).fill("many")
        expect(page.locator("#fault-value")).to_contain_text('Homes is "many"')
        page.get_by_label("In the baseline, or").fill("<b>Homes")
        page.get_by_label("Note", exact=True).fill("=The <i>board</i>")
        page.get_by_label("Homes", exact=True).fill("4,000")
        expect(page.locator("#preview .trace")).to_have_count(2)
        expect(page.locator("#preview")).to_contain_text("Pupils")
        previewed = page.locator("#preview tbody tr").first.locator("td").nth(1).inner_text()
        page.get_by_role("button", name="Save").click()
        expect(page.locator("#rows")).to_contain_text("=The <i>board</i>")
        expect(page.locator("#sentence")).to_contain_text("“<b>Homes”")
        saved = page.locator("#sentence strong").last.inner_text()
        assert abs(int(saved.replace(",", "")) - int(previewed.replace(",", ""))) <= 1
        page.get_by_role("button", name="Undo").click()
        expect(page.locator("#sentence")).to_have_text(sentence)
        assert contents(bench)["planned_changes.csv"] == before

        page.get_by_role("link", name="Example State").first.click()
        page.get_by_role("button", name="Go to the next flag").click()
        page.locator("#flags .primary").click()
        expect(page.locator("#steer input").first).to_be_focused()
        page.get_by_label("Reason").fill("The county agrees")
        page.get_by_role("button", name="Mark as reviewed").click()
        expect(page.locator("#flags")).to_contain_text("Reviewed:The county agrees")
        assert "The county agrees" in (bench.data / "reviewed_flags.csv").read_text()
        page.get_by_role("button", name="Next", exact=True).click()
        expect(page.locator("#flags h3")).to_contain_text("Flag 2 of")

        update(project(), bench.data, bench.db, {"horizon_year": 2036})
        expect(page.locator("#bench")).to_contain_text("built again outside this page")
    assert not problems
    years = bench.post("preview", bench.edit("planned_changes", HOMES)).json()["after"][
        "population"
    ]
    assert max(years) == "2036"


def test_a_kill_during_a_save_loses_nothing(bench):
    edit = bench.edit("planned_changes", HOMES | {"note": "Cut off"})
    with ThreadPoolExecutor() as pool:
        saving = pool.submit(bench.post, "save", edit)
        while not saving.done() and not bench.client.get("status").json()["progress"]:
            time.sleep(0.02)
        bench.process.kill()
        assert isinstance(saving.exception(), httpx.TransportError)
    notes = "select note, value from forecast_plans"
    assert "Cut off" not in figure(bench, notes)
    with served(bench.data, bench.db):
        assert figure(bench, notes)["Cut off"] == 400
        assert figure(bench, "select 1, max(year) from projection_totals") == {1: 2036}
