"""Whole builds. `dbt build` is the reference, and the executor must give what it does."""

import json
import shutil
import subprocess
import sys
from hashlib import sha256
from pathlib import Path

import duckdb
import pytest

from cohortcast import __version__
from cohortcast.build.run import Executor
from harness import (
    ALL_BUT_MICROSIMULATION,
    EXAMPLE,
    Warehouse,
    build,
    dbt,
    dbt_build,
    replay,
    shared,
)
from parity import different_marts

pytestmark = pytest.mark.slow

# These are the same for every dataset, or only restate its rows.
OF_NO_LAUNCH = {
    *("forecast.schedules", "households.stock", "microsimulation.findings", "rates.acs_areas"),
    *("microsimulation.special_profiles", "rates.acs_moves", "rates.model_schedules"),
    *("rates.own_trends", "rates.scenarios"),
}


@pytest.fixture(scope="module")
def example():
    return build(EXAMPLE)


def test_every_mart_is_what_dbt_builds(example):
    assert different_marts(example, dbt_build(EXAMPLE)) == []


def test_a_fault_planted_in_the_executor_is_found(monkeypatch):
    store = Executor._store

    def store_wrongly(executor, cursor, node, query):
        if node.name == "schools__ratios":
            query = f"(from {query} where grade != 3)"
        store(executor, cursor, node, query)

    monkeypatch.setattr(Executor, "_store", store_wrongly)
    assert "school_projections" in different_marts(replay(EXAMPLE), dbt_build(EXAMPLE))


def test_every_method_runs_on_the_example_and_fills_every_mart(example):
    assert example.rows("select distinct status from method_status") == [("ran",)]
    empty = [name for name in example.marts() if not example.rows(f"from {name} limit 1")]
    assert empty == ["simulated_register"], "the one mart that is filled only on request"


@pytest.mark.parametrize("listing", ["tables", "views", "columns"])
def test_every_mart_and_column_is_described_in_the_warehouse(example, listing):
    undescribed = "where schema_name = 'main' and not internal and coalesce(comment, '') = ''"
    assert example.rows(f"from duckdb_{listing}() {undescribed}") == []


def test_every_mart_is_read_from_a_renamed_file_and_an_attached_one(example, tmp_path):
    path = shutil.copy(example.path, tmp_path / "another name.duckdb")
    attached = duckdb.connect().execute(f"attach '{path}' as other (read_only)")
    for mart in example.marts():
        count = example.rows(f"select count(*) from {mart}")
        assert attached.sql(f"select count(*) from other.{mart}").fetchall() == count
    attached.close()
    assert Warehouse(duckdb.connect(path)).rows("from forecast_by_age limit 1")


def test_duckdb_1_2_reads_every_mart(example, tmp_path):
    uv = Path(sys.executable).with_name("uv")
    install = [uv, "pip", "install", "--python", sys.executable, "--target", tmp_path]
    subprocess.run([*install, "duckdb==1.2.2"], check=True, capture_output=True)
    counts = [f"select count(*), count(columns(*)) from {mart}" for mart in example.marts()]
    script = f"""
import duckdb
warehouse = duckdb.connect({str(example.path)!r}, read_only=True)
print([duckdb.__version__, *(warehouse.sql(sql).fetchall() for sql in {counts})])
"""
    old = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, text=True)
    assert old.strip() == str(["1.2.2", *map(example.rows, counts)])


def test_a_method_that_is_left_out_leaves_no_rows_in_its_steps():
    alone = replay(EXAMPLE, ["hamilton_perry"], upto=["publish_gate"])
    filled = alone.value("""
        select list(schema_name || '.' || table_name order by schema_name, table_name)
        from duckdb_tables() where estimated_size > 0 and schema_name in (
            'cohort_component', 'microsimulation', 'ensemble', 'forecast', 'rates', 'race',
            'households', 'review'
        )
    """)
    assert set(filled) == OF_NO_LAUNCH


def test_build_info_has_the_version_the_settings_and_each_files_hash(example):
    [(version, settings, files)] = example.rows(
        "select package_version, settings, input_files from build_info"
    )
    assert version == __version__
    assert json.loads(settings)["excluded_years"] == [2020, 2021, 2022]
    assert {file["file"]: file["sha256"] for file in files} == {
        path.name: sha256(path.read_bytes()).hexdigest() for path in EXAMPLE.glob("*.[cgy]*")
    }


def test_docs_generate(tmp_path):
    result = dbt("docs generate --no-compile", tmp_path)
    assert result.returncode == 0, result.stdout
    assert (tmp_path / "target" / "index.html").exists()


@pytest.mark.real_data
def test_two_states_without_ages_get_totals_only():
    counties = replay(shared("us_counties"), ["hamilton_perry"], {"regions": ["09", "10", "48"]})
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
    assert counties.value(sql) == 8 + 3 + 254


@pytest.mark.real_data
def test_the_other_methods_pass_their_data_tests_on_california():
    california = replay(shared("california"), [*ALL_BUT_MICROSIMULATION, "forecast"])
    assert california.failed_tests == []
    assert california.value("select count(distinct area_id) from forecast_by_race") == 59
