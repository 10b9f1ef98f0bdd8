"""A rebuild gives what a clean build does, for the least work, and leaves nothing stale."""

import random
import shutil
from dataclasses import replace

import duckdb
import pytest

from cohortcast.build import state, update
from cohortcast.build.run import Executor
from cohortcast.commands import build as command
from cohortcast.errors import CohortcastError
from cohortcast.readers import dataset
from harness import ROOT, SQL_FOLDERS, Warehouse, node, project, replay, write_dataset
from parity import different_marts
from small_regions import Regions

pytestmark = pytest.mark.slow

AREAS = ["r-a", "r-b", "r-c"]
PLANS = "area_id,year,kind,value,scenario,note\n"


class Office:
    """A dataset and its warehouse."""

    def __init__(self, folder):
        regions = Regions()
        for area_id in AREAS:
            regions.locality(area_id, censuses=(2010, 2020), migration={2020: 0})
        self.tables, self.data, self.db = (
            regions.tables,
            regions.write(folder / "data"),
            folder / "w.duckdb",
        )
        self.settings = {"methods": ["ensemble", "forecast"], "horizon_year": 2026}
        self.build()

    def build(self):
        return update.update(project(), self.data, self.db, self.settings)

    def write(self, **tables):
        write_dataset(self.data, **tables)

    def rows(self, sql):
        with duckdb.connect(self.db, read_only=True) as connection:
            return connection.sql(sql).fetchall()

    def stale_marts(self):
        with duckdb.connect(self.db, read_only=True) as connection:
            return different_marts(Warehouse(connection), replay(self.data, None, self.settings))


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    return Office(tmp_path_factory.mktemp("office"))


def edits(office, chance):
    plans, overrides = [], {}

    def area():
        return chance.choice(AREAS)

    def scenario():
        return chance.choice(["baseline", "low", "high"])

    def override():
        measure, value = chance.choice(
            [("tfr", 2.3), ("net_migration", -90), ("migration_scale", 0)]
        )
        overrides[scenario(), chance.choice([area(), "r"]), 2024, measure] = value
        rows = [(*key, value) for key, value in overrides.items()]
        office.write(overrides=[("scenario", "area_id", "year", "measure", "value"), *rows])

    def plan():
        kind = chance.choice(["residents", "correctional", "housing_units"])
        plans.insert(0, f"{area()},2023,{kind},{chance.randint(1, 500)},{scenario()},\n")
        office.write(planned_changes=PLANS + "".join(plans))

    def control():
        row = f"{area()},2025,{chance.randint(30, 40)}000,{scenario()}"
        office.write(controls=f"area_id,year,population,scenario\n{row}")

    def count():
        chance.choice(office.tables["population_by_age"])["population"] += chance.randint(1, 300)
        office.write(population_by_age=office.tables["population_by_age"])

    def households():
        office.write(
            households=f"area_id,date,households\n{area()},2020,{chance.randint(12, 16)}000"
        )

    def setting():
        (office.data / "settings.yml").write_text("mortality_improvement: 0.03")

    def removal():
        for name in ("overrides", chance.choice(["planned_changes", "controls"])):
            (office.data / f"{name}.csv").unlink()

    steering = [plan, plan, plan, control, control, override, override, override]
    chance.shuffle(steering)
    return [[households, count], *([edit] for edit in steering), [removal], [setting]]


def test_after_random_edits_each_rebuild_equals_a_clean_build(tmp_path):
    office = Office(tmp_path)
    for some in edits(office, random.Random(2020)):
        for edit in some:
            edit()
        office.build()
        assert office.stale_marts() == [], some


def test_with_nothing_changed_the_warehouse_is_not_touched(office, capsys):
    office.build()
    before = office.db.stat().st_mtime_ns
    command.build(office.data, office.db, office.settings)
    assert office.db.stat().st_mtime_ns == before
    assert "is up to date" in capsys.readouterr().out


def test_an_edit_reads_its_file_alone_and_redoes_its_scenario_and_locality(office, monkeypatch):
    plans = PLANS + "r-a,2024,residents,{},plant,\nr-b,2024,residents,50,mall,"
    office.write(planned_changes=plans.format(77))
    office.build()
    redone, read, redo, read_file = {}, [], Executor._redo_rows, dataset.read_file
    monkeypatch.setattr(
        Executor, "_redo_rows", lambda *a: redone.update({a[2].name: a[3]}) or redo(*a)
    )
    monkeypatch.setattr(dataset, "read_file", lambda *a: read.append(a[0].name) or read_file(*a))
    office.write(planned_changes=plans.format(78))
    office.build()
    assert read == ["planned_changes.csv"]
    assert vars(redone["forecast__scenario_rows"]) == {"scenarios": {"plant"}, "areas": {"r-a"}}
    assert [
        name for name in redone if name.startswith(("ensemble", "base", "forecast__base"))
    ] == []
    assert office.stale_marts() == []


@pytest.mark.parametrize("later", ["r-a,2024,residents,77,,Announced", ""])
def test_text_that_was_deleted_is_not_in_the_file(office, later):
    office.write(planned_changes=PLANS + "r-a,2024,residents,77,,Confidential closing")
    office.build()
    assert b"Confidential" in office.db.read_bytes()
    office.write(planned_changes=PLANS + later)
    office.build()
    assert b"Confidential" not in office.db.read_bytes()
    assert office.rows("select comment from duckdb_views() where view_name = 'life_tables'")[0][0]


def test_a_warehouse_does_not_keep_growing(office):
    sizes = []
    for number in range(8):
        office.write(planned_changes=PLANS + f"r,2024,residents,{100 + number},,")
        office.build()
        sizes.append(office.db.stat().st_size)
    assert max(sizes) <= 1.3 * min(sizes)


def test_faults_and_wrong_settings_change_nothing(office, monkeypatch):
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
    ("name", "old", "new", "message"),
    [
        ("every_control_is_met", None, "select 1 as gap", r"met failed on 1 rows, .*\n  gap=1"),
        (
            "forecast_plans",
            'given."year"',
            'given."year"::bigint',
            "forecast_plans: The column year",
        ),
    ],
    ids=["a test fails", "a mart breaks its contract"],
)
def test_any_other_failure_is_told_and_changes_nothing(
    office, monkeypatch, name, old, new, message
):
    before, sound = office.db.read_bytes(), project().plan[node(name).key]
    damaged = replace(sound, code=sound.code.replace(old or sound.code, new, 1))
    monkeypatch.setitem(project().plan, sound.key, damaged)
    office.write(planned_changes=PLANS + "r-c,2025,residents,5,,")
    with pytest.raises(CohortcastError, match=message):
        office.build()
    assert office.db.read_bytes() == before


def test_a_warehouse_that_was_edited_is_built_whole_and_keeps_the_users_objects(office):
    with duckdb.connect(office.db) as connection:
        connection.execute("""
            update projection_totals set persons = 0;
            create sequence ids;
            create macro twice(n) as 2 * n;
            create table notes (id integer primary key default nextval('ids'), note varchar);
            create table replies (id integer references notes (id));
            insert into notes (note) values ('mine');
            insert into replies values (1);
            create view mine as select twice(id), note from notes;
            create table scrap (n integer);
            create view broken as from scrap;
            drop table scrap;
        """)
    office.build()
    assert office.rows("select min(persons) > 0 from projection_totals") == [(True,)]
    assert office.rows("from mine, replies") == [(2, "mine", 1)]


def test_the_key_of_a_plan_follows_sql_and_libraries_and_no_python_test(tmp_path, monkeypatch):
    files = ["models/a.sql", "tests/a.sql", "tests/python/test_a.py", "models/unit_tests.yml"]
    keys = [state.program_hash(tmp_path)]
    for name in files:
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text("select 1")
        keys.append(state.program_hash(tmp_path))
    assert len(set(keys[:3])) == 3 and len(set(keys[2:])) == 1
    others = [each for each in state.distributions() if each.name != "statsmodels"]
    monkeypatch.setattr(state, "distributions", lambda: others)
    assert state.program_hash(tmp_path) not in keys


def test_a_users_model_that_reads_a_file_is_always_run_and_tested(office, tmp_path):
    for name in SQL_FOLDERS:
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("python"))
    for path in ROOT.glob("*.yml"):
        shutil.copy(path, tmp_path)
    (tmp_path / "models/budget.sql").write_text(f"from read_csv('{tmp_path}/budget.csv')")
    (tmp_path / "tests/budget_is_positive.sql").write_text("from {{ ref('budget') }} where n < 0")
    own, db = update.Project(tmp_path), tmp_path / "own.duckdb"

    def build(amount):
        write_dataset(tmp_path, budget=f"n\n{amount}")
        update.update(own, office.data, db, {"methods": ["hamilton_perry"]})
        with duckdb.connect(db, read_only=True) as connection:
            return connection.sql("from budget").fetchall()

    assert [build(1), build(2)] == [[(1,)], [(2,)]]
    with pytest.raises(CohortcastError, match="budget_is_positive failed"):
        build(-1)


def test_after_dbt_has_built_a_warehouse_an_edit_leaves_nothing_stale(tmp_path):
    office = Office(tmp_path)
    command.build(office.data, office.db, office.settings, is_full=True)
    assert not office.build()
    office.write(planned_changes=PLANS + "r-a,2024,residents,77,plant,")
    office.build()
    assert office.stale_marts() == []
