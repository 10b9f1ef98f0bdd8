"""A user of the first release upgrades, with a warehouse, tables and a method of their own."""

import json
import lzma
import shutil

import duckdb
import pytest
import typer
import yaml
from typer.testing import CliRunner

from cohortcast.cli import app
from cohortcast.commands import run_dbt
from harness import EXAMPLE, ROOT, SHARED, SQL_FOLDERS, Warehouse, manifest

RELEASE = SHARED.parent / "releases" / "bd7cd7f"

USERS_OWN = """
    create table notes as select 'mine' as note;
    create view latest as select max(year) as year from projection_totals;
    create table cohort_component.cc_mine as select 'mine' as note;
    create view ensemble.ens_mine as from main.notes;
    create schema office;
    create table office.hp_totals as select 'mine' as note;
"""
USERS_NOTES = {"main.notes", "cohort_component.cc_mine", "ensemble.ens_mine", "office.hp_totals"}

# As that release's docs/architecture.md said under "Adding a method".
USERS_METHOD = {
    "macros/methods/my_method.sql": """
        {% macro describe_my_method() %}
            {{ return({
                'outputs': {'totals': 'my_totals', 'status': 'my_status'},
                'settings': {'my_rate': {'type': 'number', 'default': 0.01}},
            }) }}
        {% endmacro %}""",
    "models/my_method/my_totals.sql": """
        select launch_id, 'baseline' as scenario, region_id, area_id,
            year(census_date) + years as year,
            census_population * (1 + my_rate * years) as population
        from {{ ref('launch_bases') }}, {{ ref('settings') }}, range(0, 21, 10) as _ (years)""",
    "models/my_method/my_status.sql": """
        select region_id, 'ran' as status, null as reason, census_year as launch_year,
            null as fallbacks
        from {{ ref('launches') }} where is_current""",
}


@pytest.fixture(scope="module")
def release():
    if not RELEASE.exists():
        pytest.skip("the first release is absent: ../shared/releases/bd7cd7f")
    return RELEASE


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
def rebuilt(old, tmp_path_factory):
    project = tmp_path_factory.mktemp("project")
    for name in SQL_FOLDERS:
        shutil.copytree(ROOT / name, project / name, ignore=shutil.ignore_patterns("python"))
    for path in ROOT.glob("*.yml"):
        shutil.copy(path, project)
    add_the_users_method(project)
    db = shutil.copy(old, project / "mine.duckdb")
    with duckdb.connect(db) as connection:
        connection.execute(USERS_OWN)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(run_dbt, "project_folder", lambda: project)
        settings = "{methods: [my_method], my_rate: 0.02}"
        cohortcast("build", "--db", db, "--data", EXAMPLE, "--vars", settings)
    return Warehouse(duckdb.connect(db, read_only=True), db)


def add_the_users_method(project):
    for name, text in USERS_METHOD.items():
        (project / name).parent.mkdir(exist_ok=True)
        (project / name).write_text(text)
    registry = project / "macros" / "registry" / "methods.sql"
    registry.write_text(registry.read_text().replace("'ensemble',", "'ensemble', 'my_method',", 1))
    config = yaml.safe_load((project / "dbt_project.yml").read_text())
    config["models"]["cohortcast"]["my_method"] = {
        "+schema": "my_method",
        "+enabled": "{{ var('methods', none) is none or 'my_method' in var('methods') | string }}",
    }
    (project / "dbt_project.yml").write_text(yaml.dump(config))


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
    assert cohortcast("query", sql, "--db", old, "--format", "csv").split() == ["methods", "5"]
    cohortcast("report", "--db", old, "--out", tmp_path / "report.html")
    assert (tmp_path / "report.html").stat().st_size > 100_000
    cohortcast("export", "--db", old, "--out", tmp_path)
    assert list(tmp_path.glob("*.xlsx"))
    cohortcast("export", "--db", old, "--out", tmp_path, "--format", "parquet", "--internal")
    exported = {path.stem for path in tmp_path.glob("*.parquet")}
    assert exported == set(interface["marts"]) - {"simulated_register"}


def test_a_rebuild_keeps_the_users_tables_and_views(rebuilt):
    assert {rebuilt.value(f"from {name}") for name in USERS_NOTES} == {"mine"}
    assert rebuilt.value("from latest") == 2040


def test_a_rebuild_leaves_no_retired_step_and_no_empty_schema(rebuilt):
    tables = {table for table, *_ in columns(rebuilt.connection)}
    steps = {table for table in tables - USERS_NOTES if not table.startswith("main.")}
    project = manifest()
    known = {f"{node['schema']}.{node['alias']}" for node in project["nodes"].values()}
    known |= {f"raw.{source['identifier']}" for source in project["sources"].values()}
    assert steps - known == {"checks.built_steps", "my_method.my_totals", "my_method.my_status"}
    schemas = rebuilt.rows("select schema_name from duckdb_schemas() where not internal")
    assert {name for (name,) in schemas} <= {table.split(".")[0] for table in tables}


def test_a_method_written_for_it_gets_marts_backtests_and_intervals(rebuilt):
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
