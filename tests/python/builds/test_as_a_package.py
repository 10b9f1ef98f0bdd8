"""The example, built from inside another dbt project, as docs/dbt-package.md shows."""

import json
import re
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest
import yaml

from harness import EXAMPLE, ROOT, build

pytestmark = pytest.mark.slow

OWN_MODELS = {
    "staging/settings.sql": "{{ config(schema='staging') }} select '{{ var('office') }}' as office",
    "staging/stg__homes.sql": "select 1 as homes",
}


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    folder = tmp_path_factory.mktemp("office")
    page = (ROOT / "docs" / "dbt-package.md").read_text(encoding="utf-8")
    files = dict(re.findall(r"```\w+\n(?:#|--) (\S+)\n(.*?)```", page, re.DOTALL))
    files["packages.yml"] = yaml.dump({"packages": [{"local": str(ROOT)}]})
    files["profiles.yml"] = files["profiles.yml"].replace("my-state", str(EXAMPLE))
    files |= {f"models/{name}": sql for name, sql in OWN_MODELS.items()}
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    with duckdb.connect(folder / "office.duckdb") as connection:
        connection.execute("create schema checks; create table checks.input_gate (a int)")
        connection.execute("create schema ensemble; create table ensemble.ens_totals (a int)")
    for command in (["deps"], ["build", "--vars", "office: planning"]):
        dbt = [Path(sys.executable).with_name("dbt"), *command]
        result = subprocess.run(dbt, cwd=folder, capture_output=True, text=True)
        assert result.returncode == 0, result.stdout[-4000:] + result.stderr[-2000:]
    with duckdb.connect(folder / "office.duckdb", read_only=True) as connection:
        yield folder, lambda sql: connection.sql(sql).fetchall()


def test_the_hosts_model_reads_the_same_forecast_and_its_own_vars(office):
    _, rows = office
    ours = build(EXAMPLE).rows(
        """select area_id, persons from projection_totals
        where (method, scenario, level, year) = ('forecast', 'baseline', 'locality', 2040)
        order by all"""
    )
    assert ours and rows("select area_id, persons from people_in_2040 order by all") == ours
    assert rows("from main_staging.settings") == [("planning",)]


def test_the_hosts_methods_hold_and_no_unit_test_runs(office):
    folder, rows = office
    ran = json.loads((folder / "target" / "run_results.json").read_text())["results"]
    names = " ".join(result["unique_id"] for result in ran)
    assert "forecast__trend" in names and "the_baseline_is_the_ensemble" in names
    assert "unit_test." not in names
    assert rows("select distinct method from projection_totals") == [("forecast",)]


def test_it_keeps_to_schemas_of_its_own_and_names_none_of_the_hosts_tables(office):
    _, rows = office
    others = rows(
        """select schema_name || '.' || table_name from duckdb_tables()
        where schema_name != 'main' and not starts_with(schema_name, 'main_cohortcast_')
        order by all"""
    )
    assert others == [("checks.input_gate",), ("ensemble.ens_totals",)]
    assert rows("from stg__homes") == [(1,)]
