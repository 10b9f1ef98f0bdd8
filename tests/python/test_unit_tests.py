"""dbt's unit tests pass with no dataset and no warehouse, and stay out of a user's build."""

import json

import duckdb

from cohortcast.commands import run_dbt
from harness import EXAMPLE, ROOT, build, dbt, manifest


def results(folder):
    ran = json.loads((folder / "target" / "run_results.json").read_text())["results"]
    return {result["unique_id"]: result["status"] for result in ran}


def test_every_unit_test_passes(tmp_path):
    process = dbt("test --select test_type:unit", tmp_path, data=tmp_path / "no data")
    assert process.returncode == 0, process.stdout[-6000:]
    passed = {name for name, status in results(tmp_path).items() if status == "pass"}
    assert passed == set(manifest()["unit_tests"])
    assert len(passed) >= 20


def test_a_plain_dbt_build_runs_everything_else():
    ran = results(build(EXAMPLE).path.parent)
    nodes = manifest()["nodes"]
    assert set(ran) == {key for key in nodes if nodes[key]["config"]["materialized"] != "ephemeral"}


def test_the_commands_leave_them_out_even_where_they_select_models(tmp_path, monkeypatch):
    project = tmp_path / "project"
    for name, text in {
        "dbt_project.yml": "{name: tiny, profile: cohortcast}",
        "profiles.yml": (ROOT / "profiles.yml").read_text(),
        "models/one.sql": "select 1 as persons",
        "models/unit_tests.yml": "unit_tests: [{name: wrong, model: one, given: [],"
        " expect: {rows: [{persons: 2}]}}]",
    }.items():
        (project / name).parent.mkdir(parents=True, exist_ok=True)
        (project / name).write_text(text)
    monkeypatch.setattr(run_dbt, "project_folder", lambda: project)
    db = tmp_path / "tiny.duckdb"
    run_dbt.run_dbt(["build", "--select", "one"], EXAMPLE, db, {})
    with duckdb.connect(db) as connection:
        assert connection.sql("from one").fetchall() == [(1,)]
