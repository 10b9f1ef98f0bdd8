"""A build from dbt's kept SQL gives what a clean one does, and is never taken when it could not."""

import random
import shutil
from dataclasses import replace
from types import SimpleNamespace

import duckdb
import pandas as pd
import pytest

from cohortcast.commands import build as command
from cohortcast.commands.run_dbt import run_dbt
from cohortcast.errors import CohortcastError
from cohortcast.rebuild import cache, compiled, hashes, run
from cohortcast.rebuild.plan import SETTINGS as SETTINGS_TABLE
from harness import EXAMPLE, ROOT, build, replay, write_dataset
from small_regions import Regions

METHODS = ["ensemble", "forecast"]
SETTINGS = {"methods": METHODS, "horizon_year": 2026, "backtests": False}
AREAS = ["r-a", "r-b", "r-c"]


def contents(db):
    """Every table's columns, descriptions and size, and the rows of the seeds and the settings."""
    with duckdb.connect(db, read_only=True) as connection:
        tables = "select schema_name, table_name, comment, estimated_size from duckdb_tables()"
        columns = "select table_name, column_name, data_type, comment from duckdb_columns()"
        queries = [tables, columns, "from checks.settings", "from checks.built_steps"]
        queries += [f"from seeds.{path.stem}" for path in (ROOT / "seeds").glob("*.csv")]
        return [connection.sql(f"{sql} order by all").fetchall() for sql in queries]


class Office:
    """A dataset and its warehouse, with a count of the builds that dbt made."""

    def __init__(self, folder, patch):
        regions = Regions()
        for area_id in AREAS:
            regions.locality(area_id, censuses=(2010, 2020), migration={2020: 0})
        self.tables, self.settings = regions.tables, dict(SETTINGS)
        self.data, self.db, self.whole_builds = (
            regions.write(folder / "data"),
            folder / "w.duckdb",
            0,
        )
        self.is_dbt_allowed = True

        def counted(*arguments):
            self.whole_builds += 1
            if not self.is_dbt_allowed:
                raise CohortcastError("dbt was called")
            return run_dbt(*arguments)

        patch.setattr(command.dbt, "run_dbt", counted)
        patch.setattr(cache, "user_cache_path", lambda _: folder / "cache")
        self.build(is_full=True)
        self.dbts = contents(self.db)
        self.is_dbt_allowed = False

    def build(self, is_full=False):
        command.build(self.data, self.db, self.settings, is_full)

    def write(self, **tables):
        write_dataset(self.data, **tables)


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        yield Office(tmp_path_factory.mktemp("office"), patch)


@pytest.fixture(scope="module")
def from_the_kept_sql(office):
    db = office.db.with_name("new.duckdb")
    command.build(office.data, db, SETTINGS)
    return db


def test_a_new_warehouse_needs_no_dbt_and_is_what_dbt_builds(office, from_the_kept_sql):
    assert contents(from_the_kept_sql) == office.dbts


def test_a_first_build_has_dbt_only_compile_and_is_what_dbt_builds(office, tmp_path, monkeypatch):
    def plan():
        nodes = cache.load_plan(hashes.program_hash(ROOT, METHODS))
        return {node.name: node for node in nodes if node.name != SETTINGS_TABLE}

    of_a_build, commands = plan(), []
    monkeypatch.setattr(cache, "user_cache_path", lambda _: tmp_path / "cache")
    monkeypatch.setattr(command.dbt, "run_dbt", lambda *a: commands.append(a[0]) or run_dbt(*a))
    with pytest.raises(CohortcastError, match="horizon is not a setting"):
        command.build(office.data, tmp_path / "new.duckdb", SETTINGS | {"horizon": 2040})
    assert commands == []
    command.build(office.data, tmp_path / "new.duckdb", SETTINGS)
    assert commands == [["compile"]]
    assert contents(tmp_path / "new.duckdb") == office.dbts
    assert plan() == of_a_build


def edits(office, chance):
    def area():
        return chance.choice(AREAS)

    def scenario():
        measure, value = chance.choice(
            [("tfr", 2.3), ("net_migration", -90), ("migration_scale", 0)]
        )
        row = (chance.choice(["baseline", "low", "high"]), area(), 2024, measure, value)
        office.write(overrides=[("scenario", "area_id", "year", "measure", "value"), row])

    def plan():
        row = (area(), 2023, "residents", chance.randint(-500, 500), chance.choice(["", "plant"]))
        office.write(planned_changes=[("area_id", "year", "kind", "value", "scenario"), row])

    def control():
        office.write(controls=f"area_id,year,population\n{area()},2025,{chance.randint(30, 40)}000")

    def count():
        chance.choice(office.tables["population_by_age"])["population"] += chance.randint(1, 300)
        office.write(population_by_age=office.tables["population_by_age"])

    def households():
        office.write(
            households=f"area_id,date,households\n{area()},2020,{chance.randint(12, 16)}000"
        )

    def setting():
        office.settings |= chance.choice([{"horizon_year": 2027}, {"mortality_improvement": 0.03}])

    def removal():
        for name in ("overrides", chance.choice(["planned_changes", "controls", "households"])):
            (office.data / f"{name}.csv").unlink(missing_ok=True)

    others = [plan, control, count, households, scenario]
    chance.shuffle(others)
    return [others[:3], [*others[3:], scenario], [removal, setting]]


def test_the_profiles_settings_hold_with_dbt_and_without(from_the_kept_sql):
    for db in (from_the_kept_sql, build(EXAMPLE).path):
        with duckdb.connect(db, read_only=True) as connection:
            sql = "select list(distinct compression) from pragma_storage_info('forecast_by_age')"
            [(methods,)] = connection.sql(sql).fetchall()
        assert "Dictionary" in methods
        assert not {"ALP", "ALPRD", "FSST", "RLE"} & set(methods)


def test_after_random_edits_each_rebuild_equals_a_clean_build(office):
    for some in edits(office, random.Random(2020)):
        for edit in some:
            edit()
        office.build()
        settings = {k: v for k, v in office.settings.items() if k != "methods"}
        clean = replay(office.data, METHODS, settings)
        marts = clean.value(
            "select list(table_name) from duckdb_tables() where schema_name = 'main'"
        )
        with duckdb.connect(office.db, read_only=True) as rebuilt:
            for mart in set(marts) - {"build_info"}:
                sql = f"from {mart} order by all"
                pd.testing.assert_frame_equal(
                    rebuilt.sql(sql).df(), clean.frame(sql), obj=mart, atol=1e-6
                )
            files = "select input_files from build_info"
            assert rebuilt.sql(files).fetchall() == clean.rows(files)
            undescribed = "from duckdb_tables() where schema_name = 'main' and comment is null"
            assert rebuilt.sql(undescribed).fetchall() == []
    assert office.whole_builds == 1


def test_with_nothing_changed_the_warehouse_is_not_touched(office, capsys):
    office.build()
    before = office.db.stat().st_mtime_ns
    office.build()
    assert office.db.stat().st_mtime_ns == before
    assert "is up to date" in capsys.readouterr().out


def test_a_new_plan_leaves_the_steps_before_the_forecast_alone(office, monkeypatch):
    ran, execute = [], run._Run._execute
    monkeypatch.setattr(run._Run, "_execute", lambda *a: ran.append(a[2].name) or execute(*a))
    office.write(planned_changes="area_id,year,kind,value\nr-a,2024,residents,77")
    office.build()
    assert '"cohortcast"."forecast"."steered"' in ran
    assert [name for name in ran if '."ensemble".' in name or '."base".' in name] == []


def test_faults_and_wrong_settings_are_told_without_dbt(office, monkeypatch):
    before = office.db.read_bytes()
    office.write(controls="area_id,year,population\nnowhere,2024,5")
    with pytest.raises(CohortcastError, match=r"\AThe dataset has 1 fault:\ncontrols.csv, row 2"):
        office.build()
    (office.data / "controls.csv").unlink()
    monkeypatch.setitem(office.settings, "horizon", 2040)
    with pytest.raises(CohortcastError, match=r"\AWrong settings:\nhorizon is not a setting"):
        office.build()
    assert office.db.read_bytes() == before


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("the_baseline_is_the_ensemble", None, "select 1"),
        ('"main"."projection_totals"', 'given."year"', 'given."year"::bigint'),
    ],
    ids=["a test fails", "a mart breaks its contract"],
)
def test_any_other_failure_is_left_to_dbt_and_changes_nothing(office, monkeypatch, name, old, new):
    before = office.db.read_bytes()
    damaged = [
        replace(node, code=node.code.replace(old or node.code, new, 1))
        if name in node.name
        else node
        for node in cache.load_plan(hashes.program_hash(ROOT, METHODS))
    ]
    assert damaged
    monkeypatch.setattr(cache, "load_plan", lambda _: damaged)
    monkeypatch.setitem(office.settings, "horizon_year", 2024)
    with pytest.raises(CohortcastError, match="dbt was called"):
        office.build()
    assert office.db.read_bytes() == before


def test_a_warehouse_that_was_edited_is_built_whole(office):
    with duckdb.connect(office.db) as connection:
        connection.execute("update projection_totals set persons = 0")
    office.build()
    with duckdb.connect(office.db) as connection:
        assert connection.sql("select min(persons) from projection_totals").fetchall()[0][0] > 0


@pytest.mark.parametrize("change", ["--full", "methods", "project", "retired step"])
def test_these_changes_take_dbt(office, tmp_path, monkeypatch, change):
    kept = shutil.copy(office.db, tmp_path)
    if change == "methods":
        monkeypatch.setitem(office.settings, "methods", ["ensemble"])
    if change == "project":
        monkeypatch.setattr(command.dbt, "project_folder", lambda: tmp_path)
    if change == "retired step":
        with duckdb.connect(office.db) as connection:
            connection.execute("insert into checks.built_steps values ('base.gone')")
    with pytest.raises(CohortcastError, match="dbt was called"):
        office.build(is_full=change == "--full")
    shutil.copy(kept, office.db)


def test_dbt_builds_over_a_warehouse_that_has_every_table(office, tmp_path, monkeypatch):
    office.build()
    db = shutil.copy(office.db, tmp_path / "again.duckdb")
    with duckdb.connect(db) as connection:
        # A Python model's table is replaced by dbt's own means, not as a step is.
        connection.execute("alter table rates.terms add column stale integer")
        connection.execute("create table base.gone (n integer)")
        connection.execute("insert into checks.built_steps values ('base.gone')")
    monkeypatch.setattr(office, "is_dbt_allowed", True)
    command.build(office.data, db, office.settings)
    assert contents(db) == contents(office.db)


@pytest.mark.parametrize("jinja", ["var('mine')", "run_query('from t')", "env_var('A')"])
def test_sql_that_dbt_might_compile_otherwise_next_time_is_not_kept(tmp_path, jinja):
    assert not compiled.is_unsteady(ROOT)
    (tmp_path / "macros").mkdir()
    (tmp_path / "macros" / "mine.sql").write_text(f"{{{{ {jinja} }}}}")
    assert compiled.is_unsteady(tmp_path)


@pytest.mark.parametrize(
    ("types", "kind"), [({"id": "varchar", "n": "double"}, "step"), ({"n": "double"}, None)]
)
def test_a_seed_whose_types_dbt_would_guess_is_left_to_it(tmp_path, types, kind):
    (tmp_path / "mine.csv").write_text("id,n\n01,2\n")
    config = SimpleNamespace(pre_hook=[], post_hook=[], column_types=types)
    seed = SimpleNamespace(resource_type="seed", config=config, original_file_path="mine.csv")
    assert compiled._kind(seed, tmp_path) == kind
