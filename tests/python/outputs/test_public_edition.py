"""Nothing that is meant for the office alone is in a public report or export, in any form."""

import base64
import gzip
import json
import re
import shutil
import zipfile

import duckdb
import pytest

from cohortcast.export import export
from cohortcast.publish import publish
from cohortcast.report import write_report
from harness import EXAMPLE, copy_dataset, replay

pytestmark = pytest.mark.slow

METHODS = ["forecast", "cohort_component"]
SETTINGS = {"horizon_year": 2030, "backtests": False, "public_scenarios": ["Adopted"]}
SETTINGS["register_file"] = "zqsetting.parquet"
PLANS = """
    area_id,year,kind,value,scenario,note,public
    99005,2027,residents,-100,,zqbaselinenote,
    99001,2027,residents,100,,An open plan,yes
    99003,2027,residents,100,adopted,An adopted plan,Yes
    99003,2028,residents,100,adopted,zqprivatenote,no
    99003,2029,residents,100,zqdraft,zqdraftnote,yes
"""
OVERRIDES = "scenario,area_id,year,measure,value,note\nzqdraft,99001,2026,tfr,2.5,zqoverridenote"
OFFICES_OWN = """
    create table zqtable as select 'zqcell' as cell;
    insert into review_flags by name
    select '99001' as area_id, '99' as region_id, 'zqflag' as message;
    insert into data_quality by name
    select 'warning' as severity, '99' as region_id, 'zqfile.csv' as file, 'zqwarning' as message;
    update method_status set fallbacks = 'zqfallback';
    update build_info set input_files = [struct_update(input_files[1], file := 'zqinput.csv')];
"""
MARKERS = {
    *("zqbaselinenote", "zqprivatenote", "zqdraftnote", "zqdraft", "zqtable", "zqcell", "zqflag"),
    *("zqfile", "zqwarning", "zqfallback", "zqinput", "zqsetting"),
}
FORMATS = ("xlsx", "csv", "parquet", "geojson")


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    folder = tmp_path_factory.mktemp("edition")
    data = copy_dataset(EXAMPLE, folder / "data", planned_changes=PLANS, overrides=OVERRIDES)
    warehouse = replay(data, METHODS, SETTINGS)
    warehouse.rows(OFFICES_OWN)
    return warehouse.save(folder / "w.duckdb")


def unpacked(path):
    """A file's name and all that it holds, as text."""
    if path.suffix == ".xlsx":
        with zipfile.ZipFile(path) as parts:
            return path.name + "".join(parts.read(name).decode() for name in parts.namelist())
    if path.suffix == ".parquet":
        return (
            path.name + duckdb.sql(f"select string_agg(t::varchar) from '{path}' t").df().iat[0, 0]
        )
    text = path.read_text()
    packs = re.findall(r'"packed":("[^"]*")', text)
    return (
        path.name
        + text
        + "".join(gzip.decompress(base64.b64decode(json.loads(pack))).decode() for pack in packs)
    )


def everything(db, folder, is_internal):
    said = write_report(db, folder / "report.html", is_internal)
    for format in FORMATS:
        assert export(db, folder, format, is_internal).omissions == said
    return said, {path.name: unpacked(path) for path in folder.iterdir()}


@pytest.fixture(scope="module")
def internal(db):
    return everything(db, db.parent / "internal", True)[1]


@pytest.fixture(scope="module")
def public(db, internal):
    """Written over the internal edition, as an office may do."""
    return everything(db, shutil.copytree(db.parent / "internal", db.parent / "public"), False)


def test_the_internal_edition_has_every_marker_and_is_marked(internal):
    text = "".join(internal.values())
    assert {word for word in MARKERS if word in text} == MARKERS
    for name, text in internal.items():
        assert "Internal: not for publication" in text or not name.endswith(("xlsx", "html"))


def test_the_public_edition_has_no_marker_and_no_other_method(public):
    for name, text in public[1].items():
        assert [word for word in MARKERS if word in text] == [], name
        assert not re.search("cohort.component|Internal: not", text, re.IGNORECASE), name
    assert not {"fitted_rates.csv", "data_quality.csv", "review_flags.csv"} & set(public[1])


def test_a_release_has_no_marker_even_in_its_databases_bytes(db, tmp_path):
    publish(db, tmp_path / "release")
    release = tmp_path / "release" / "release.duckdb"
    files = [path for path in release.parent.rglob("*.*") if path != release]
    with duckdb.connect(release, read_only=True) as connection:
        tables = [name for (name,) in connection.sql("show tables").fetchall()]
        rows = [
            connection.sql(f"select string_agg(t::varchar) from {t} t").fetchall() for t in tables
        ]
    text = "".join(map(unpacked, files)) + release.read_bytes().decode("latin-1") + str(rows)
    assert [word for word in MARKERS if word in text] == []
    assert "An adopted plan" in (release.parent / "methodology.html").read_text()
    write_report(release, tmp_path / "again.html")
    assert "An adopted plan" in unpacked(tmp_path / "again.html")


def test_it_has_the_baseline_the_public_scenarios_and_their_public_plans(db, public):
    def rows(mart, columns, where="true"):
        file = db.parent / "public" / f"{mart}.parquet"
        return set(duckdb.sql(f"select {columns} from '{file}' where {where}").fetchall())

    series = {("forecast", "baseline"), ("forecast", "adopted")}
    assert rows("projection_totals", "method, scenario") == series
    assert rows("group_totals", "method, scenario") == series
    assert rows("forecast_plans", "note") == {("An open plan",), ("An adopted plan",)}
    assert "An adopted plan" in public[1]["report.html"]
    told = "scenario = 'baseline' and level = 'locality' and net_migration_source like '%plan%'"
    assert rows("forecast_assumptions", "area_id", told) == {("99001",)}


def test_one_line_says_what_was_left_out_and_how_to_see_it(public):
    said = public[0]
    assert "\n" not in said and said.endswith("--internal has all.")
    for part in ("the scenarios high, zqdraft", "the method cohort_component", "3 planned changes"):
        assert part in said


def test_a_scenario_is_left_out_under_a_method_that_ignored_its_rows(db, internal):
    file = db.parent / "internal" / "projection_totals.parquet"
    sql = f"select distinct scenario from '{file}' where method = 'cohort_component'"
    assert set(duckdb.sql(sql).fetchall()) == {("baseline",), ("zqdraft",)}
    # That method followed the draft's fertility in one county, and not its plan in another.
    pages = re.findall(r'"totals":(\[.*?\])', internal["report.html"])
    drafts = [
        {row["method"] for row in json.loads(page) if row["scenario"] == "zqdraft"}
        for page in pages
        if "cohort_component" in page
    ]
    assert drafts.count({"forecast"}) == 1


def test_without_a_forecast_it_is_the_method_that_ran(db, tmp_path):
    copy = shutil.copy(db, tmp_path)
    with duckdb.connect(copy) as connection:
        connection.execute("update method_status set status = 'skipped' where method = 'forecast'")
    export(tmp_path / db.name, tmp_path / "out", "csv")
    sql = f"select distinct method, scenario from '{tmp_path}/out/projection_totals.csv'"
    assert duckdb.sql(sql).fetchall() == [("cohort_component", "baseline")]
