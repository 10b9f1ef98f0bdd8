"""Publishers' files of other vintages and places, or renamed and edited. Figures are invented."""

from datetime import date

import pytest

from cohortcast.errors import CohortcastError
from cohortcast.readers.dataset import Dataset
from harness import replay
from publisher_files import agesex, by_age_group, decennial, series, wonder
from saved_files import workbook, write_files

METHODS = ["hamilton_perry"]
# Code 3 is a quarter of a year after code 2, as in the 2000s and the 2010s alike.
POSTCENSAL = dict(enumerate([400, 400, 401, 405, 409], 1))
TOWNS = "SUMLEV,STATE,COUNTY,PLACE,COUSUB,NAME,STNAME,CENSUS2010POP,POPESTIMATE2021"
FILES = {
    "cc-est2009-alldata-10.csv": by_age_group("10001", {1: 10, 12: 11}, range(19)),
    "confirmed.csv": agesex("11001", POSTCENSAL),
    "unconfirmed.csv": agesex("12001", POSTCENSAL),
    "totals.csv": series(
        CENSUS2000POP={"11001": 36 * 400},
        POPESTIMATE072009={"13001": 70},
        POPESTIMATE042010={"13001": 71},
        POPESTIMATE_JAN_2010={"13001": 72},
    ),
    "cc-est2019-five-digits.csv": by_age_group("1515001", {12: 10}, range(19)),
    "prm-est2019-agesex.csv": agesex("72001", {12: 10})
    .replace("STATE,COUNTY,STNAME,CTYNAME", "MUNICIPIO,NAME")
    .replace("72,001,State,County", "1,Monte Municipio"),
    "annres.xlsx": workbook(
        a=[
            ["Geographic Area", date(2010, 4, 1), "", "Population Estimate (as of July 1)"],
            ["", "Census", "Estimates Base", 2018],
            [".Monte Municipio, Puerto Rico", 370, 371, 365],
        ]
    ),
    "sub-est.csv": f"""{TOWNS}
        162,13,000,12345,00000,Mill town,State 13,A,30
        157,13,001,12345,00000,Mill town (pt.),State 13,A,20
        061,09,110,00000,54321,Ford town,State 09,50,55""",
    "DECENNIALDHC2020.P12-Data.csv": decennial("P12_00{}N", {"1400000US13001000100": 2}),
    "unlabelled.csv": "GEO_ID,NAME,"
    + ",".join(f"P12_{line:03}N" for line in range(1, 50))
    + '\n0500000US16001,"A, B",69,23'
    + ",1" * 23
    + ",46"
    + ",2" * 23,
    "one state.txt": """Notes\tYear\tYear Code\tDeaths
        \t2018\t2018\t12
        ---
        States: State 13 (13)""",
    "old counties.txt": wonder("County", [("13901", "85+ years", 11, 99)]),
    "some old counties.txt": wonder(
        "County", [("10001", "85+ years", 11, 99), ("10901", "85+ years", 11, 99)]
    ),
    "areas.csv": """area_id,name,level,parent_id
        1312345,Mill town,place,13001
        13001000100,Tract 1,place,13001
        0900354321,Ford town,place,13001""",
    "population_totals.csv": 'County,2022 Estimate\n"County 13001, State 13",75',
}


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    folder = write_files(tmp_path_factory.mktemp("edited"), FILES)
    return replay(folder, METHODS, upto=["input_findings"])


@pytest.mark.parametrize(
    ("area_id", "expected"),
    [
        ("10001", {"2000-04": 360, "2009-07": 396}),
        ("11001", {"2000-04": 14400, "2000-07": 14436, "2001-07": 14580, "2002-07": 14724}),
        ("12001", {"2010-04": 14400, "2010-07": 14436, "2011-07": 14580, "2012-07": 14724}),
        ("13001", {"2009-07": 70, "2022-07": 75}),
        ("15001", {"2019-07": 360}),
        ("72001", {"2010-04": 370, "2018-07": 365, "2019-07": 360}),
        ("1312345", {"2021-07": 30}),
        ("0900354321", {"2010-04": 50, "2021-07": 55}),
        ("13001000100", {"2020-04": 8}),
        ("16001", {"2020-04": 69}),
    ],
)
def test_each_area_has_its_totals_at_the_right_dates(inputs, area_id, expected):
    sql = "select strftime(date, '%Y-%m'), population from inputs.input_totals where area_id = ?"
    assert dict(inputs.rows(sql, area_id)) == expected


def test_a_table_without_its_labels_has_the_ages_of_its_codes(inputs):
    assert inputs.rows(
        """select sex, age_start, age_end, population from inputs.input_ages_as_given
        where area_id = '16001' and age_start in (18, 62, 85) and sex = 'female' order by all"""
    ) == [("female", 18, 19, 2), ("female", 62, 64, 2), ("female", 85, None, 2)]


def test_an_export_of_one_state_needs_no_column_of_areas(inputs):
    sql = "select first_year, deaths from inputs.input_deaths where area_id = '13'"
    assert inputs.rows(sql) == [(2018, 12)]


@pytest.mark.parametrize(
    ("file", "words"),
    [
        ("unconfirmed.csv", "was read as of the 2010s, which no other totals confirm"),
        ("totals.csv", "are not used: POPESTIMATE_JAN_2010"),
        ("old counties.txt", "gives a figure for an area that is built; it is of 13901"),
        ("some old counties.txt", "has figures for 10901 of State"),
    ],
)
def test_what_is_assumed_or_unused_gets_a_warning(inputs, file, words):
    sql = "select message from inputs.input_findings where file = ? and severity = 'warning'"
    assert words in inputs.value(sql, file)


def test_year_codes_that_fit_no_totals_and_another_states_county_are_faults(tmp_path):
    files = {
        "a.csv": agesex("11001", POSTCENSAL),
        "b.csv": series(CENSUS2010POP={"11001": 17000, "1112001": 5}),
    }
    with pytest.raises(CohortcastError) as error:
        replay(write_files(tmp_path, files), METHODS, upto=["input_gate"])
    assert "a.csv, row 2: the decade of its YEAR codes cannot be told" in str(error.value)
    assert 'b.csv, row 3: COUNTY is "12001"' in str(error.value)


@pytest.mark.parametrize(
    ("place", "footer", "words"),
    [
        ("State", "States: A County, ST (13001)", "counts only some deaths (States: A County"),
        ("County", "Dataset: Provisional, 2018 through Last Week", "again grouped by Year"),
        ("County", "Year: 2023; 2024 (provisional and partial)", "again grouped by Year"),
        ("County", "Year/Month: June, 2020", "counts only some months"),
        ("County", "Dataset: Linked Birth / Infant Death Records, 2017", "only some deaths"),
        ("County", "Single-Year Ages: 85 years", "only some deaths (Single-Year Ages"),
        ("Sex", "States: A (13); B (15)", "again grouped by State or County"),
    ],
)
def test_a_footer_that_changes_what_the_rows_mean(tmp_path, place, footer, words):
    export = wonder(place, [("13", "85+ years", 11, 99)], footer)
    dataset = Dataset(write_files(tmp_path, {"export.txt": export}))
    [finding] = dataset.table("file_findings").to_pylist()
    assert words in finding["message"]
    assert len(dataset.table("cdc_wonder")) == 0
