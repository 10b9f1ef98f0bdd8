"""What the Census Bureau's files give together: invented ones of every kind, then real ones."""

import json
from datetime import date

import pyproj
import pytest

import invented_state as state
from cohortcast.readers.dataset import Dataset
from harness import copy_dataset, replay, shared, write_dataset

METHODS = ["hamilton_perry"]
EVERY_FILE = state.REQUIRED | state.OPTIONAL
INPUTS = ["input_ages", "input_race_controls", "input_households", "input_boundaries"]
TOTAL = "select population from inputs.input_totals where area_id = ? and date = ?::date"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return state.write(tmp_path_factory.mktemp("state"), EVERY_FILE)


@pytest.fixture(scope="module")
def built(folder):
    later = ["input_findings", "input_indicators", "hamilton_perry__totals", "revised_estimates"]
    return replay(folder, METHODS, upto=[*INPUTS, *later, "base__ages"])


def findings(folder):
    return "\n".join(
        f"{each['severity']}: {each['file']}, {each['row']}: {each['message']}"
        for each in Dataset(folder).table("file_findings").to_pylist()
    )


def test_every_file_is_used_without_a_warning(built):
    assert built.failed_tests == []
    assert built.rows("from inputs.input_findings where severity != 'info'") == []
    used = built.value("select list(file) from inputs.input_files where rows_used > 0")
    assert set(used) == set(EVERY_FILE)


def test_the_count_holds_over_the_base_and_a_revised_estimate_over_the_first(built):
    assert built.value(TOTAL, "10001", "2020-04-01") == state.total("001", 2020, state.SURPRISE)
    assert built.value(TOTAL, "10001", "2015-07-01") == state.total("001", 2015, 1.01)
    housing = "select value from inputs.input_indicators where indicator = 'housing'"
    housing += " and area_id = '10001' and year = 2010"
    assert built.value(housing) == state.total("001", 2010) // 2


def test_the_revised_workbook_holds_by_itself_too(tmp_path):
    names = ["co-est2020-alldata.csv", "co-est2020int-pop.xlsx"]
    data = state.write(tmp_path, {name: EVERY_FILE[name] for name in names})
    inputs = replay(data, METHODS, upto=["input_totals"])
    assert inputs.value(TOTAL, "10001", "2015-07-01") == state.total("001", 2015, 1.01)


def test_a_backtest_and_as_of_see_the_estimates_before_their_revision(built, folder):
    seen = "where launch_id = '2015 estimate' and area_id = '10001' and date = '2015-07-01'"
    first = state.total("001", 2015)
    assert built.value(f"select population from launches.launch_totals {seen}") == first
    assert built.value(f"select sum(counted) from base.ages {seen}") == pytest.approx(first, abs=36)
    assert built.value("select is_revised from backtests.revised_estimates") is False
    then = replay(folder, METHODS, {"as_of": "2016-07-01"}, ["input_totals"])
    assert then.value(TOTAL, "10001", "2015-07-01") == first


def test_single_ages_divide_the_groups_that_hold_and_races_become_controls(built):
    girls = built.value(
        """select list(population order by age_start) from inputs.input_ages
        where area_id = '10001' and date = '2020-04-01' and sex = 'female' and race is null"""
    )
    assert len(girls) == 86
    assert sum(girls[:5]) == pytest.approx(state.in_group("001", 2020, 1, state.SURPRISE))
    assert girls[0] / girls[1] == pytest.approx(1.1)
    hispanic = dict(
        built.rows(
            """select date, sum(population) filter (race = 'hispanic') / sum(population)
            from inputs.input_race_controls group by date"""
        )
    )
    for day in (date(2010, 4, 1), date(2015, 7, 1), date(2020, 4, 1), date(2024, 7, 1)):
        assert hispanic[day] == pytest.approx(0.1, abs=0.001)


def test_the_redistricting_file_gives_households_and_group_quarters_by_type(built):
    people = state.total("003", 2020, state.SURPRISE)
    assert built.rows(
        "select households, housing_units from inputs.input_households where area_id = '10003'"
    ) == [(people * 2 // 5, people // 2)]
    assert built.rows(
        """select type, population from inputs.input_group_quarters
        where area_id = '10003' and population > 0 order by type"""
    ) == [("correctional", 800), ("other", 90)]


def test_a_town_across_a_county_line_follows_its_parts_and_is_published_whole(built):
    places = "select area_id, area_name, parent_id from inputs.input_areas where level = 'place'"
    assert built.rows(places) == [("1011111", "Borderton town", "10003")]
    totals = "select area_id, population from hamilton_perry.totals where launch_id = 'current'"
    start, end = (dict(built.rows(f"{totals} and year = ?", year)) for year in (2020, 2040))
    expected = 2000 * end["10001"] / start["10001"] + 4000 * end["10003"] / start["10003"]
    assert (start["1011111"], end["1011111"]) == pytest.approx((6000, expected))
    assert end["10"] == pytest.approx(end["10001"] + end["10003"])


def test_unpacked_files_read_as_their_archives_do(tmp_path, folder):
    loose = Dataset(state.write(tmp_path, state.redistricting_files() | state.shapefile_parts()))
    assert findings(tmp_path) == ""
    for table in ("census_decennial_tables", "boundaries"):
        packed = Dataset(folder).table(table)
        assert loose.table(table).drop(["source_file"]) == packed.drop(["source_file"])


@pytest.mark.parametrize(
    ("name", "change", "said"),
    [
        ("de000032020.pl", lambda _: None, "lacks de000032020.pl"),
        ("de000022020.pl", lambda text: text[: text.index("\n") + 1], "cut short"),
        ("de000012020.pl", lambda text: text.replace("|0\n", "\n"), "1: has 148 fields"),
        ("degeo2020.pl", lambda _: "<html>", "has no area"),
    ],
)
def test_a_damaged_redistricting_file_is_a_fault(tmp_path, name, change, said):
    files = state.redistricting_files()
    files[name] = change(files[name])
    state.write(tmp_path, {"de2020.pl.zip": state.zipped({k: v for k, v in files.items() if v})})
    assert findings(tmp_path).startswith("error: de2020.pl.zip")
    assert said in findings(tmp_path)


def test_projected_shapes_are_put_in_degrees_or_refused(tmp_path):
    parts = state.shapefile_parts(west=500_000, size=100_000)
    state.write(tmp_path, {"boundaries.zip": state.zipped(parts)})
    assert "error: boundaries.zip, 1: is not in longitude and latitude" in findings(tmp_path)
    zone_18 = pyproj.CRS.from_epsg(26918).to_wkt("WKT1_ESRI")
    state.write(tmp_path, {"boundaries.zip": state.zipped(parts | {"c.prj": zone_18})})
    shape = json.loads(Dataset(tmp_path).table("boundaries")["geometry"][0].as_py())
    # The zone's central meridian is 75 degrees west, and 3,800 km north is near the 34th parallel.
    assert shape["coordinates"][0][0] == pytest.approx([-75, 34.34], abs=0.01)


@pytest.mark.parametrize("text", ["{", "[]", '{"type": "x", "features": [{"geometry": 3}]}'])
def test_boundaries_that_are_no_geojson_are_a_fault(tmp_path, text):
    assert findings(state.write(tmp_path, {"boundaries.geojson": text})).startswith("error")


def test_the_users_households_and_shapes_hold_over_the_bureaus(tmp_path, folder):
    square = {"type": "Polygon", "coordinates": [[[0, 0], [0, 1], [1, 1], [0, 0]]]}
    feature = {"type": "Feature", "id": 10, "properties": {"code": 10001}, "geometry": square}
    households = """fips,year,age of householder,households,housing units
        10001,2020,15-64,"6,000","9,000"
        10001,2020,65+,"2,000","9,000"
        10003,2020,15-64,12000,14000
        10003,2020,65+,4000,6000"""
    data = copy_dataset(folder, tmp_path, households=households)
    state.write(data, {"boundaries.geojson": json.dumps({"type": "x", "features": [feature]})})
    inputs = replay(data, METHODS, upto=INPUTS)
    assert inputs.rows(
        """select area_id, count(age_start), sum(households), sum(housing_units)
        from inputs.input_households where level = 'locality' group by all order by all"""
    ) == [("10001", 2, 8000, 9000), ("10003", 2, 16000, 20000)]
    shapes = dict(inputs.rows("select area_id, geometry from inputs.input_boundaries"))
    assert set(shapes) == {"10001", "10003"}
    assert json.loads(shapes["10001"]) == square


@pytest.mark.real_data
def test_the_bureaus_tables_of_housing(tmp_path):
    for name in ("census_more/DECENNIALPL2020.H1-Data.csv", "census_more/ri2018_2020Style.pl.zip"):
        (tmp_path / name.split("/")[1]).symlink_to(shared(name))
    (tmp_path / "profile.csv").symlink_to(shared("census_more/DEC_10_SF1_SF1DP1_with_ann.csv"))
    areas = "area_id,name,level,parent_id\n01,A,region,\n"
    areas += "44007,P,locality,01\n21111000200,T,locality,01"
    inputs = replay(write_dataset(tmp_path, areas=areas), METHODS, upto=["input_households"])
    assert inputs.rows(
        "select area_id, households, housing_units from inputs.input_households order by all"
    ) == [("01", 2_011_947, 2_288_330), ("21111000200", 1007, 1296), ("44007", 249_745, 271_073)]


@pytest.fixture(scope="module")
def real(tmp_path_factory):
    data = copy_dataset(shared("census"), tmp_path_factory.mktemp("real"))
    copy_dataset(shared("census_more"), data)
    copy_dataset(shared("maps"), data)
    settings = {"regions": ["09", "36", "51"], "backtests": False, "horizon_year": 2030, "runs": 1}
    outputs = [
        "rounded_races",
        "rounded_single_ages",
        "microsimulation__starting_population",
        "whole_totals",
    ]
    return replay(data, settings=settings, upto=[*outputs, "input_boundaries", "input_findings"])


@pytest.mark.real_data
def test_virginia_has_its_26_large_towns_and_no_city_twice(real):
    assert real.failed_tests == []
    towns = dict(
        real.rows(
            """select method, list(distinct area_id) from results.whole_totals
            where level = 'place' and region_id = '51' group by method"""
        )
    )
    assert len(towns["hamilton_perry"]) == 26
    assert set(towns["hamilton_perry"]) < set(towns["forecast"])
    names = real.value(
        "select list(area_name) from inputs.input_areas where area_id in ?", towns["forecast"]
    )
    assert all(name.endswith(" town") for name in names)
    assert real.value("select count(*) from inputs.input_boundaries") == 9 + 62 + 133


@pytest.mark.real_data
def test_new_york_has_seven_races_and_the_bureaus_single_ages(real):
    forecast = "(select area_id, unnest(races) as race from results.rounded_races)"
    for table in (forecast, "microsimulation.starting_population"):
        assert real.value(f"select count(distinct race) from {table} where area_id = '36001'") == 7
    published = real.value(
        f"""select list(TOT_FEMALE order by AGE)
        from '{shared("census_more")}/cc-est2023-syasex-36.csv'
        where COUNTY::integer = 1 and YEAR = 1 and AGE < 85"""
    )
    simulated = real.frame(
        """select sum(household + group_quarters + students) as n
        from microsimulation.starting_population
        where area_id = '36001' and sex = 'female' and age < 85 group by age order by age"""
    )
    assert list(simulated.n) == pytest.approx(published, rel=0.005)


@pytest.mark.real_data
def test_connecticuts_towns_give_its_planning_regions_a_past_and_a_forecast(real):
    assert real.rows(
        """select count(*), sum(population) from inputs.input_totals
        where region_id = '09' and level = 'locality' and date = '2010-04-01'"""
    ) == [(9, 3_574_097)]
    [(regions, people)] = real.rows(
        """select count(distinct area_id), sum(list_sum(persons)) from results.rounded_single_ages
        where region_id = '09' and year = 2024"""
    )
    assert (regions, people) == (9, 3_675_069)
    towns = "select count(*), sum(population) from inputs.input_totals where level = 'place'"
    assert real.rows(f"{towns} and region_id = '09' and date = '2024-07-01'") == [(169, people)]
