"""A user of each release upgrades, with a warehouse, tables and a method of their own."""

import json
import lzma
import shutil

import duckdb
import pytest
import typer
from typer.testing import CliRunner

from cohortcast.build.update import Project, update
from cohortcast.cli import app
from harness import EXAMPLE, ROOT, SQL_FOLDERS, Warehouse, shared

pytestmark = pytest.mark.real_data

USERS_OWN = """
    create table notes as select 'mine' as note;
    create view latest as select max(year) as year from projection_totals;
    create table cohort_component.cc_mine as select 'mine' as note;
    create view ensemble.ens_mine as from main.notes;
    create schema office;
    create table office.hp_totals as select 'mine' as note;
"""
USERS_NOTES = {"main.notes", "cohort_component.cc_mine", "ensemble.ens_mine", "office.hp_totals"}

# As docs/architecture.md says under "Adding a method".
USERS_METHOD = {
    "macros/methods/my_method.sql": """
        {% macro describe_my_method() %}
            {{ return({
                'launch': {'needs': ['two_censuses'], 'span': 20, 'step': 10},
                'outputs': {'totals': 'my_method__totals'},
            }) }}
        {% endmacro %}""",
    "models/methods/my_method/my_method__totals.sql": """
        {{ config(schema='my_method') }}
        select launch_id, 'baseline' as scenario, region_id, area_id, year,
            census_population * (1 + my_rate * (year - census_year)) as population
        from {{ launches_of('my_method') }} as launches
        inner join {{ ref('launch_bases') }} using (launch_id, region_id)
        cross join {{ ref('settings') }}
        cross join unnest(years) as _ (year)""",
}


@pytest.fixture(scope="module", params=["bd7cd7f", "77c378c"])
def release(request):
    return shared(f"../releases/{request.param}")


@pytest.fixture(scope="module")
def interface(release):
    return json.loads((release / "interface.json").read_text())


@pytest.fixture(scope="module")
def old(release, tmp_path_factory):
    path = tmp_path_factory.mktemp("old") / "example.duckdb"
    with lzma.open(release / "example.duckdb.xz") as packed, path.open("wb") as file:
        shutil.copyfileobj(packed, file)
    return path


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    folder = tmp_path_factory.mktemp("project")
    for name in SQL_FOLDERS:
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("python"))
    for path in ROOT.glob("*.yml"):
        shutil.copy(path, folder)
    for name, text in USERS_METHOD.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text)
    registry = folder / "macros" / "registry" / "methods.sql"
    registry.write_text(registry.read_text().replace("'ensemble',", "'ensemble', 'my_method',", 1))
    with (folder / "seeds" / "setting_rules.csv").open("a") as rules:
        rules.write("my_rate,number,0.01,,,,The yearly growth.\n")
    return Project(folder)


@pytest.fixture(scope="module")
def rebuilt(old, project, tmp_path_factory):
    db = tmp_path_factory.mktemp("rebuilt") / "mine.duckdb"
    with duckdb.connect(shutil.copy(old, db)) as connection:
        connection.execute(USERS_OWN)
    update(project, EXAMPLE, db, {"methods": ["my_method"], "my_rate": 0.02})
    return Warehouse(duckdb.connect(db, read_only=True), db)


def cohortcast(*arguments):
    result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.stdout


def columns(connection):
    listed = connection.sql("""select table_schema || '.' || table_name, column_name, data_type
        from information_schema.columns""")
    return set(listed.fetchall())


def test_its_warehouse_opens_with_query_report_and_export(old, interface, tmp_path):
    sql = "select count(distinct method) as methods from method_status where status = 'ran'"
    methods = "6" if "forecast_by_age" in interface["marts"] else "5"
    assert cohortcast("query", sql, "--db", old, "--format", "csv").split() == ["methods", methods]
    cohortcast("report", "--db", old, "--out", tmp_path / "report.html")
    assert (tmp_path / "report.html").stat().st_size > 100_000
    cohortcast("export", "--db", old, "--out", tmp_path)
    assert list(tmp_path.glob("*.xlsx"))
    cohortcast("export", "--db", old, "--out", tmp_path, "--format", "parquet", "--internal")
    exported = {path.stem for path in tmp_path.glob("*.parquet")}
    assert exported == set(interface["marts"]) - {"simulated_register", "area_boundaries"}


def test_a_rebuild_keeps_the_users_tables_and_views(rebuilt):
    assert {rebuilt.value(f"from {name}") for name in USERS_NOTES} == {"mine"}
    assert rebuilt.value("from latest") == 2040


def test_a_rebuild_leaves_no_retired_step_and_no_empty_schema(rebuilt, project):
    tables = {table for table, *_ in columns(rebuilt.connection)}
    known = {key.replace('"', "") for key in project.plan}
    assert tables - known == {*USERS_NOTES, "main.latest", "checks.readings"}
    schemas = rebuilt.rows("select schema_name from duckdb_schemas() where not internal")
    assert {name for (name,) in schemas} <= {table.split(".")[0] for table in tables | known}


def test_a_method_of_the_users_gets_marts_backtests_and_intervals(rebuilt):
    mine = "where method = 'my_method'"
    assert rebuilt.value(f"select status from method_status {mine}") == "ran"
    region = f"{mine} and level = 'region' order by year"
    start, *later = (p for (p,) in rebuilt.rows(f"select persons from projection_totals {region}"))
    assert later == [round(1.2 * start), round(1.4 * start)]
    assert rebuilt.rows(f"select distinct horizon from backtest_summary {mine} order by 1") == [
        (10,),
        (20,),
    ]
    bounds = f"select lower_bound, upper_bound from projection_intervals {region}"
    lower, upper = rebuilt.rows(bounds)[-1]
    assert lower < later[-1] < upper


def test_every_mart_keeps_its_columns_and_their_types(interface, rebuilt):
    marts = interface["marts"].items()
    promised = {(f"main.{mart}", *column) for mart, types in marts for column in types.items()}
    assert promised - columns(rebuilt.connection) == set()


def test_every_var_is_still_a_setting(interface, rebuilt):
    settings = json.loads(rebuilt.value("select settings from build_info"))
    assert set(interface["vars"]) - set(settings) == set()


def test_every_command_keeps_its_flags(interface):
    commands = typer.main.get_command(app).commands
    for name, flags in interface["commands"].items():
        assert set(flags) <= {flag for option in commands[name].params for flag in option.opts}
