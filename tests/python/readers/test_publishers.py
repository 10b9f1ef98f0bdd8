"""Publishers' formats and their traps, on invented figures. Each state holds one case."""

import json
from datetime import date

import pytest

from cohortcast.errors import CohortcastError
from harness import replay, write_dataset
from publisher_files import agesex, by_age_group, decennial, series, wonder

METHODS = ["hamilton_perry"]
INPUTS = [
    "age_groups",
    "components",
    "deaths",
    "group_quarters",
    "indicators",
    "adjacency",
    "findings",
]
NAMES = {"35013": "Doña Ana County", "51159": "Richmond County", "51760": "Richmond city"}
OLD = {"35013": 90, "51159": 50, "51760": 60, "51019": 70, "46113": 13, "08013": 10000, "09001": 80}
OLD |= {"02261": 1000, "48301": 0, "48001": 500, "48999": 5}
NEW = {"35013": 95, "51159": 55, "51760": 65, "51019": 77, "46102": 14, "08013": 9500, "08014": 900}
NEW |= {"09120": 40, "09190": 45, "02063": 700, "02066": 300, "48301": 0, "48001": 520}
HIDDEN = ("Sex: Female", "Year/Month: 2019; 2020;", "2021", "Show Suppressed: False")
FILES = {
    "a.csv": series(
        CENSUS2000POP=OLD,
        ESTIMATESBASE2000={code: people + 6 for code, people in OLD.items()},
        POPESTIMATE2009=OLD,
    ),
    "b.csv": series(
        names=NAMES,
        CENSUS2010POP={"35013": 91, "51019": 68, "48301": 0, "48001": 510},
        ESTIMATESBASE2010={"35013": 92, "51019": 74},
        POPESTIMATE2020={"35013": 1},
        BIRTHS2010={"35013": 2},
        BIRTHS2020={"35013": 8},
    ).encode("latin-1"),
    "a vintage of 2027.csv": series(
        names=NAMES,
        ESTIMATESBASE2020=NEW,
        POPESTIMATE2020={"35013": 96},
        POPESTIMATE2027=NEW,
        BIRTHS2020={"35013": 2},
        BIRTHS2027={"35013": 9},
        NETMIG2027={"35013": -4},
        GQESTIMATESBASE2020={"35013": 3, "48001": 0},
    ),
    # The names are of years in the data, and say nothing of the vintage.
    "ages 2021.csv": agesex("10001", dict(enumerate([400, 400, 401, 405, 409], 1))),
    "ages 2010.csv": agesex("11001", dict(enumerate([400, 401, 405, 409, 413], 1))),
    "cc-est2019-alldata-12.csv": by_age_group("12001", {1: 10, 3: 11}, range(19)),
    "infants.csv": by_age_group("13001", {1: 10, 12: 11}, [*range(19), 99]),
    "cc-est2020int-alldata.csv": by_age_group("15001", {2: 10, 12: 11}, range(19)),
    "cc-est2021-cut.csv": by_age_group("16001", {1: 10}, range(12)),
    "DECENNIALSF12010.P12-Data.csv": decennial(
        "P01200{}",
        {"0600000US0900100001": 4, "0600000US0900100002": 5, "0600000US0900100003": 6},
    ),
    "towns.csv": """OLD_COUSUB_GEOID,NEW_COUSUB_GEOID,NEW_COUNTY_NAMELSAD
        0900100001,0912000001,Bridge
        0900100002,0912000002,Bridge
        0900100003,0919000003,West
        0900100004,0919000004,West""",
    "homes.csv": """Annual Estimates of Housing Units
        Geographic Area,"April 1, 2020 Estimates Base",Housing Unit Estimate (as of July 1),
        ,,2020,2021
        ".Richmond County, State 51",20,21,22
        ".Richmond city, State 51","1,030","1,031","1,032"
        ".Dona Ana County, State 35",40,41,42
        Source: invented""",
    "neighbors.txt": '"A, VA"\t51159\t"A, VA"\t51159\n\t\t"B, VA"\t51515\n',
    "deaths.txt": wonder(
        "County",
        [
            ("51159", "< 1 year", 12, 100),
            ("51159", "80-84 years", "Suppressed", 50),
            ("51760", "80-84 years", 30, 200),
            ("51760", "85-89 years", 20, "Not Applicable"),
            ("51760", "90-94 years", 15, "Not Applicable"),
        ],
        *HIDDEN,
    ),
    "oldest.txt": wonder("County", [("51760", "85+ years", 41, 300)], *HIDDEN),
    "cancer.txt": wonder("County", [("51019", "85+ years", 11, 99)], "ICD-10 Codes: C00-C97"),
}


def write(folder, files):
    for name, content in files.items():
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    folder = write(tmp_path_factory.mktemp("publishers"), FILES)
    write_dataset(folder, population_totals="area_id,date,basis,population\n2063,2027,estimate,1")
    upto = [f"input_{name}" for name in INPUTS] + ["hamilton_perry__totals"]
    return replay(folder, METHODS, upto=upto)


def totals(warehouse, area_id):
    sql = "select strftime(date, '%Y-%m'), population from inputs.input_totals where area_id = ?"
    return dict(warehouse.rows(sql, area_id))


def finding(warehouse, about):
    sql = "select message from inputs.input_findings where ? in (file, area_id)"
    return warehouse.value(sql, about)


def test_a_name_survives_vintages_in_different_encodings(inputs):
    name = inputs.value("select area_name from inputs.input_areas where area_id = '35013'")
    assert name == "Doña Ana County"


def test_a_count_holds_over_a_base_and_the_newest_vintage_over_an_older(inputs):
    assert totals(inputs, "35013") == {
        **{"2000-04": 90, "2009-07": 90, "2010-04": 91},
        **{"2020-04": 95, "2020-07": 96, "2027-07": 95},
    }


def test_the_users_table_holds_over_any_publisher(inputs):
    assert totals(inputs, "02063")["2027-07"] == 1


def test_a_vintages_first_components_never_stand_for_a_year(inputs):
    sql = "select year, births, deaths, net_migration from inputs.input_components order by year"
    assert inputs.rows(sql) == [(2020, 8, None, None), (2027, 9, None, -4)]


def test_year_3_is_2010_in_one_vintage_and_2021_in_another(inputs):
    assert totals(inputs, "10001")["2010-07"] == 36 * 401
    assert totals(inputs, "11001")["2021-07"] == 36 * 405
    assert totals(inputs, "12001") == {"2010-04": 360, "2010-07": 396}
    assert totals(inputs, "15001") == {"2010-07": 360, "2020-04": 396}


def test_age_group_0_is_the_total_in_one_file_and_infants_in_another(inputs):
    assert totals(inputs, "13001") == {"2000-04": 380, "2010-04": 418}
    assert inputs.rows(
        """select distinct area_id, age_start, age_end from inputs.input_ages
        where area_id in ('12001', '13001') and age_start < 5 order by all"""
    ) == [("12001", 0, 4), ("13001", 0, 0), ("13001", 1, 4)]


def test_ages_that_stop_short_are_not_read_as_nobody(inputs):
    assert totals(inputs, "16001") == {}
    assert "missing ages" in finding(inputs, "cc-est2021-cut.csv")


def test_old_counties_move_to_todays(inputs):
    moved = {code: totals(inputs, code)["2000-04"] for code in ("46102", "02063", "08013", "08014")}
    assert moved == pytest.approx({"46102": 13, "02063": 693.65, "08013": 9261.49, "08014": 738.51})
    areas = {code for (code,) in inputs.rows("select area_id from inputs.input_areas")}
    assert not areas & {"46113", "02261", "09001", "48999"}


def test_a_count_that_omits_a_merged_city_gives_way_to_the_base(inputs):
    assert totals(inputs, "51019")["2010-04"] == 74


def test_a_county_that_vanishes_is_named(inputs):
    assert "County 48999 (48999)" in finding(inputs, "48")


def test_connecticuts_old_and_new_codes_never_add_up(inputs):
    assert totals(inputs, "09")["2020-04"] == 85
    assert "(09001)" in finding(inputs, "09")


def test_a_planning_region_is_the_sum_of_its_towns_when_all_are_there(inputs):
    assert totals(inputs, "09120")["2010-04"] == 36
    assert "2010-04" not in totals(inputs, "09190")


def test_a_locality_with_no_one_and_no_group_quarters_is_projected(inputs):
    sql = "select max(population) from hamilton_perry.totals where area_id = '48301'"
    assert inputs.value(sql) == 0
    sql = "select area_id, population from inputs.input_group_quarters order by area_id"
    assert inputs.rows(sql) == [("35013", 3), ("48001", 0)]


def test_two_areas_that_share_a_name_keep_their_own_figures(inputs):
    assert inputs.rows(
        """select area_id, list(value order by year) from inputs.input_indicators
        where indicator = 'housing' group by area_id order by area_id"""
    ) == [("35013", [40, 42]), ("51159", [20, 22]), ("51760", [1030, 1032])]


def test_the_unheaded_adjacency_layout(inputs):
    pairs = inputs.rows("from inputs.input_adjacency order by area_id")
    assert pairs == [("51019", "51159"), ("51159", "51019")]


def deaths(warehouse, area_id):
    return warehouse.rows(
        """select age_start, age_end, deaths, deaths_max, exposure from inputs.input_deaths
        where area_id = ? and sex = 'female' and first_year = 2019 and last_year = 2021
        order by age_start""",
        area_id,
    )


def test_rows_that_wonder_leaves_out_are_suppressed_and_not_zero(inputs):
    assert deaths(inputs, "51159")[:3] == [
        (0, 0, 12, 12, 100),
        (80, 84, None, 9, 50),
        (85, 89, None, 9, None),
    ]


def test_wonders_85_plus_holds_over_the_groups_without_a_population(inputs):
    assert deaths(inputs, "51760")[1:] == [(80, 84, 30, 30, 200), (85, None, 41, 41, 300)]


def test_an_export_of_one_cause_is_not_taken_for_all_deaths(inputs):
    assert "counts only some deaths (ICD-10 Codes" in finding(inputs, "cancer.txt")
    assert inputs.rows("from inputs.input_deaths where area_id = '51019'") == []


@pytest.mark.parametrize(("setting", "built"), [(None, "35"), (["51"], "51")])
def test_the_manifest_chooses_the_regions_unless_the_setting_does(tmp_path, setting, built):
    write(tmp_path, {"a.csv": FILES["a.csv"], "manifest.json": json.dumps({"regions": ["35"]})})
    inputs = replay(tmp_path, METHODS, {"regions": setting}, upto=["input_areas"])
    assert inputs.rows("select distinct region_id from inputs.input_areas") == [(built,)]


def test_a_region_of_some_counties_does_not_get_its_states_total(tmp_path):
    write(tmp_path, {"a.csv": series(ESTIMATESBASE2020={"20": 30, "20001": 10, "20003": 20})})
    write_dataset(tmp_path, areas="area_id,name,level,parent_id\n20,R,region,\n20001,A,locality,20")
    inputs = replay(tmp_path, METHODS, upto=["input_totals"])
    assert inputs.rows("select date, population from inputs.input_totals where area_id = '20'") == [
        (date(2020, 4, 1), 10)
    ]


def test_what_a_publishers_file_leaves_open_is_a_fault(tmp_path):
    files = {
        "a.csv": series(CENSUS2000POP={"20001": 1, "20003": "1O"}),
        "b.csv": agesex("20001", {5: 10}),
        "c.csv": decennial("P01200{}", {"0500000US20001": 1}),
        "d.txt": wonder("State", [("20", "85+ years", 11, 99)], "Year: 2018; 2021"),
    }
    with pytest.raises(CohortcastError) as error:
        replay(write(tmp_path, files), METHODS, upto=["input_gate"])
    for line in (
        'a.csv, row 3: CENSUS2000POP is "1O"',
        "b.csv, row 2: the decade of its YEAR codes cannot be told",
        "c.csv, row 3: does not say whether it is of 2000 or of 2010",
        "d.txt, row 2: adds up years that do not follow one another",
    ):
        assert line in str(error.value)
