"""No command replaces what it did not write, and no build replaces better figures unasked."""

import os
import shutil
import signal

import duckdb
import pytest

from altered import altered_example
from cohortcast.build.working_copy import working_copy
from cohortcast.commands.compare import compare
from cohortcast.errors import CohortcastError
from cohortcast.export import export
from cohortcast.interrupts import noting_interrupts
from cohortcast.readers.dataset import Dataset
from cohortcast.report import write_report
from harness import EXAMPLE, replay, write_dataset
from small_regions import Regions

pytestmark = pytest.mark.slow

FEW = {"year": "year in (2024, 2030)", "area_id": "area_id in ('99', '99001')"}


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return altered_example(tmp_path_factory.mktemp("lost") / "w.duckdb", where=FEW)


def comparison(db, out):
    compare(db, db, None, "baseline", None, "table", out)


@pytest.mark.parametrize(
    ("write", "other"), [(write_report, comparison), (comparison, write_report)]
)
def test_a_page_replaces_only_a_page_of_the_same_command(db, tmp_path, write, other):
    write(db, tmp_path / "page.html")
    write(db, tmp_path / "page.html")
    other(db, tmp_path / "other.html")
    (tmp_path / "births.csv").write_text("area_id,year,births")
    (tmp_path / "mine.html").write_text("<!doctype html><title>Population outlook</title>")
    shutil.copy(db, tmp_path / "last year.duckdb")
    for name in ("other.html", "births.csv", "mine.html", "last year.duckdb"):
        before = (tmp_path / name).read_bytes()
        with pytest.raises(CohortcastError, match="not as this command wrote it"):
            write(db, tmp_path / name)
        assert (tmp_path / name).read_bytes() == before
    with pytest.raises(CohortcastError, match="is a folder"):
        write(db, tmp_path)


@pytest.mark.parametrize("was_exported", [False, True])
def test_an_export_changes_nothing_if_it_would_replace_the_users_work(db, tmp_path, was_exported):
    if was_exported:
        export(db, tmp_path, "csv")
    (tmp_path / "projection_totals.csv").write_text("my notes")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    with pytest.raises(CohortcastError, match=r"projection_totals\.csv is there already"):
        export(db, tmp_path, "csv", True)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_an_export_removes_its_files_of_scenarios_that_are_gone_and_no_others(db, tmp_path):
    export(db, tmp_path, "geojson", True)
    (tmp_path / "mine.geojson").write_text("{}")
    assert (tmp_path / "forecast_low_locality.geojson").exists()
    fewer = altered_example(tmp_path / "w.duckdb", where=FEW | {"scenario": "scenario <> 'low'"})
    written = export(fewer, tmp_path, "geojson", True).files
    assert set(tmp_path.glob("*.geojson")) == {*written, tmp_path / "mine.geojson"}
    assert not list(tmp_path.glob("*_low_*"))


@pytest.mark.parametrize("name", ["areas.csv", "ss18pzz.csv"])
def test_an_export_refuses_a_dataset_folder(db, tmp_path, name):
    shutil.copy(EXAMPLE / name, tmp_path)
    with pytest.raises(CohortcastError, match="is a dataset folder"):
        export(db, tmp_path, "xlsx")
    assert [path.name for path in tmp_path.iterdir()] == [name]


@pytest.mark.parametrize(
    ("format", "exported", "name"),
    [
        ("xlsx", "households.xlsx", "households.xlsx"),
        ("csv", "components_of_change.csv", "components.csv"),
        ("parquet", "forecast_households.parquet", "households.parquet"),
        ("geojson", "forecast_baseline_locality.geojson", "boundaries.geojson"),
    ],
)
def test_an_export_is_never_read_as_an_input(db, tmp_path, format, exported, name):
    export(db, tmp_path / "out", format)
    (tmp_path / "data").mkdir()
    shutil.copy(tmp_path / "out" / exported, tmp_path / "data" / name)
    dataset = Dataset(tmp_path / "data")
    [finding] = dataset.table("file_findings").to_pylist()
    assert (finding["severity"], finding["file"]) == ("error", name)
    assert "is an export of cohortcast" in finding["message"]
    assert len(dataset.table(name.partition(".")[0])) == 0


@pytest.mark.parametrize("outcome", [RuntimeError("Query interrupted"), None])
def test_ctrl_c_that_a_library_turns_into_an_error_or_drops_still_stops_the_swap(tmp_path, outcome):
    with pytest.raises(KeyboardInterrupt), noting_interrupts(), working_copy(tmp_path / "w.duckdb"):
        try:
            os.kill(os.getpid(), signal.SIGINT)
            signal.pause()
        except KeyboardInterrupt:
            if outcome:
                raise outcome from None
    assert not (tmp_path / "w.duckdb").exists()


@pytest.mark.parametrize("name", ["cohortcast.duckdb", "data/areas.parquet"])
def test_the_register_is_written_over_no_warehouse_and_no_input(office, name):
    duckdb.sql(f"from '{office}/areas.csv'").to_parquet(str(office / "areas.parquet"))
    (office / "areas.csv").unlink()
    with pytest.raises(CohortcastError, match=r"register_file: .* could replace a file of yours"):
        replay(office, ["ensemble"], {"register_file": name}, ["input_gate"])


GATE = ["loss_gate"]


@pytest.fixture
def office(tmp_path):
    """A dataset, and the SQL that makes the marts which its last build left."""
    regions = Regions()
    regions.locality("r-a", censuses=(2010, 2020))
    for year in (2010, 2020):
        regions.total("r-a", year, 36_000, "census")
    regions.add("households", area_id="r-a", date=2020, households=14_000)
    return regions.write(tmp_path / "data")


def last_built(*methods, is_example="false", topics="'none'"):
    ran = "'r' as region_id, 'Real' as region_name, 'ran' as status, null::varchar as reason"
    return f"""
        create table build_info as select '0.2.0' as package_version, {is_example} as is_example,
            [{{'file': 'areas.csv'}}] as input_files;
        create table method_status as
        select unnest({list(methods)}) as method, {ran}, null::varchar as fallbacks;
        create table derived_status as select {topics} as topic, {ran};
    """


def test_the_example_replaces_only_itself_unless_it_is_told_to():
    gate = {"methods": ["ensemble"], "upto": ["input_gate"]}
    with pytest.raises(CohortcastError, match=r"holds Real, .* invented example.* add --replace"):
        replay(EXAMPLE, before=last_built("ensemble"), **gate)
    for options in (
        {"before": last_built("ensemble"), "settings": {"replace": True}},
        {"before": last_built("ensemble", is_example="true")},
    ):
        assert replay(EXAMPLE, **options, **gate).value("from checks.input_gate")


@pytest.mark.parametrize(
    ("renamed", "lost"),
    [("population_by_age", "ensemble: totals only"), ("households", "households: needs the table")],
)
def test_a_build_that_would_lose_figures_stops_and_names_the_unread_file(office, renamed, lost):
    before, methods = last_built("ensemble", topics="'households'"), ["ensemble", "forecast"]
    (office / f"{renamed}.csv").rename(office / "renamed.csv")
    with pytest.raises(CohortcastError, match=rf"(?s){lost}.*not read: renamed\.csv.*--replace"):
        replay(office, methods, upto=GATE, before=before)
    replaced = replay(office, methods, {"replace": True}, GATE, before=before)
    assert replaced.value("from results.loss_gate")


def test_a_skipped_method_stops_it_but_one_that_is_left_out_or_a_deleted_table_does_not(office):
    before = last_built("ensemble", "hamilton_perry", topics="'households'")
    (office / "households.csv").unlink()
    assert replay(office, ["ensemble"], upto=GATE, before=before).value("from results.loss_gate")
    (office / "population_by_age.csv").unlink()
    write_dataset(office, population_totals="area_id,date,basis,population\nr-a,2020,census,36000")
    with pytest.raises(CohortcastError, match="ensemble: needs two censuses"):
        replay(office, ["ensemble"], upto=GATE, before=before)
