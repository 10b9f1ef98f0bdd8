"""`dbt build` from end to end, with its data tests."""

import json
from hashlib import sha256

import pytest

from cohortcast import __version__
from harness import ALL_BUT_MICROSIMULATION, EXAMPLE, build, dbt, manifest, replay, shared


@pytest.fixture(scope="module")
def example():
    return build(EXAMPLE)


def test_every_method_runs_on_the_example_and_fills_every_mart(example):
    assert example.rows("select distinct status from method_status") == [("ran",)]
    marts = example.rows("select table_name from duckdb_tables() where schema_name = 'main'")
    empty = [name for (name,) in marts if not example.value(f"select count(*) from {name}")]
    assert empty == ["simulated_register"], "the one mart that is filled only on request"


def test_every_mart_and_column_is_described_in_the_warehouse(example):
    undescribed = "where schema_name = 'main' and not internal and coalesce(comment, '') = ''"
    assert example.rows(f"select table_name from duckdb_tables() {undescribed}") == []
    assert example.rows(f"select table_name, column_name from duckdb_columns() {undescribed}") == []


def test_the_warehouse_has_no_view_that_renaming_its_file_would_break(example):
    assert example.rows("select view_name from duckdb_views() where not internal") == []


def test_build_info_has_the_version_the_settings_and_each_files_hash(example):
    [(version, settings, files)] = example.rows(
        "select package_version, settings, input_files from build_info"
    )
    assert version == __version__
    assert json.loads(settings)["excluded_years"] == [2020, 2021, 2022]
    assert {file["file"]: file["sha256"] for file in files} == {
        path.name: sha256(path.read_bytes()).hexdigest() for path in EXAMPLE.glob("*.[cg]*")
    }


def test_two_builds_give_the_same_persons(example):
    marts = ["projection_totals", "projection_by_age_sex", "population_estimates"]
    again = replay(EXAMPLE, upto=marts)
    for mart in marts:
        sql = f"select columns('method|scenario|area_id|year|sex|age_start|persons') from {mart}"
        assert again.rows(f"{sql} order by all") == example.rows(f"{sql} order by all")


def test_docs_generate(tmp_path):
    result = dbt("docs generate --no-compile", tmp_path)
    assert result.returncode == 0, result.stdout
    assert (tmp_path / "target" / "index.html").exists()


def test_the_tests_own_compilation_for_some_methods_is_dbts():
    def compiled(project):
        return {
            key: "".join(node["compiled_code"].split())
            for key, node in project["nodes"].items()
            if node["resource_type"] in ("model", "test") and node["config"]["enabled"]
        }

    built = build(shared("california"), methods=["microsimulation"])
    theirs = json.loads((built.path.parent / "target" / "manifest.json").read_text())
    assert compiled(manifest("microsimulation")) == compiled(theirs)


def test_all_counties_build_and_two_states_get_totals_only():
    counties = build(shared("us_counties"), methods=ALL_BUT_MICROSIMULATION)
    method = "where method = 'hamilton_perry'"
    assert counties.rows(
        f"select region_id from projection_totals {method}"
        f" except select region_id from projection_by_age_sex {method} order by all"
    ) == [("09",), ("48",)]
    assert counties.rows(
        f"select region_id, status from method_status {method} and reason like 'totals only%'"
        " order by all"
    ) == [("09", "ran"), ("48", "ran")]
    sql = f"select count(*) from projection_totals {method} and level = 'locality' and year = 2055"
    assert counties.value(sql) == 3108


def test_the_other_methods_pass_their_data_tests_on_california():
    california = replay(shared("california"), [*ALL_BUT_MICROSIMULATION, "forecast"])
    assert california.failed_tests == []
    assert california.value("select count(distinct area_id) from forecast_by_race") == 59
