"""A quick rebuild gives what a clean build does, and is never taken when it could not."""

import random
import shutil

import duckdb
import pandas as pd
import pytest

from cohortcast.commands import build as command
from cohortcast.errors import CohortcastError
from cohortcast.rebuild import record
from harness import replay, write_dataset
from small_regions import Regions

METHODS = ["ensemble", "forecast"]
SETTINGS = {"methods": METHODS, "horizon_year": 2026, "backtests": False}
AREAS = ["r-a", "r-b", "r-c"]


class Office:
    """A dataset and its warehouse, with a count of the builds that dbt made."""

    def __init__(self, folder, patch):
        regions = Regions()
        for area_id in AREAS:
            regions.locality(area_id, censuses=(2010, 2020), migration={2020: 0})
        self.tables = regions.tables
        self.data, self.db, self.whole_builds = (
            regions.write(folder / "data"),
            folder / "w.duckdb",
            0,
        )
        self.is_dbt_allowed, run_dbt = True, command.dbt.run_dbt

        def counted(*arguments):
            self.whole_builds += 1
            if not self.is_dbt_allowed:
                raise CohortcastError("dbt was called")
            return run_dbt(*arguments)

        patch.setattr(command.dbt, "run_dbt", counted)
        patch.setattr(record, "user_cache_path", lambda _: folder / "cache")
        self.build()
        self.is_dbt_allowed = False

    def build(self, settings=SETTINGS, is_full=False):
        command.build(self.data, self.db, settings, is_full)

    def write(self, **tables):
        write_dataset(self.data, **tables)


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        yield Office(tmp_path_factory.mktemp("office"), patch)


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

    def removal():
        for name in ("overrides", chance.choice(["planned_changes", "controls", "households"])):
            (office.data / f"{name}.csv").unlink(missing_ok=True)

    others = [plan, control, count, households, scenario]
    chance.shuffle(others)
    return [others[:3], [*others[3:], scenario], [removal]]


def test_after_random_edits_each_rebuild_equals_a_clean_build(office):
    for some in edits(office, random.Random(2020)):
        for edit in some:
            edit()
        office.build()
        clean = replay(office.data, METHODS, {k: v for k, v in SETTINGS.items() if k != "methods"})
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


def test_a_fault_or_a_failed_test_is_left_to_dbt_and_changes_nothing(office):
    before = office.db.read_bytes()
    office.write(
        enrollment="area_id,year,campus,students,students_in_group_quarters\nnowhere,1,a,2,3"
    )
    with pytest.raises(CohortcastError, match="dbt was called"):
        office.build()
    (office.data / "enrollment.csv").unlink()

    saved = record.load(office.db)
    [test] = [node for node in saved.plan if "the_baseline_is_the_ensemble" in node.name]
    failing = type(test)(test.name, test.kind, "select 1", test.reads)
    plan = [failing if node is test else node for node in saved.plan]
    record.save(office.db, type(saved)(saved.recipe, saved.data, saved.warehouse, plan))
    office.write(controls="area_id,year,population\nr-a,2024,41000")
    with pytest.raises(CohortcastError, match="dbt was called"):
        office.build()
    record.save(office.db, saved)
    assert office.db.read_bytes() == before


@pytest.mark.parametrize("change", ["--full", "setting", "project", "warehouse"])
def test_anything_else_that_changes_takes_a_whole_build(office, tmp_path, monkeypatch, change):
    office.build()
    kept = shutil.copy(office.db, tmp_path)
    if change == "project":
        monkeypatch.setattr(command, "project_folder", lambda: tmp_path)
    if change == "warehouse":
        with duckdb.connect(office.db) as connection:
            connection.execute("update projection_totals set persons = 0")
    with pytest.raises(CohortcastError, match="dbt was called"):
        office.build(SETTINGS | ({"seed": 1} if change == "setting" else {}), change == "--full")
    shutil.copy(kept, office.db)
