"""The shared datasets with a slip or an unusual layout, and real files of the same kinds."""

import re

import pytest

from cohortcast.errors import CohortcastError
from cohortcast.readers.dataset import Dataset
from cohortcast.readers.tables import TABLES
from harness import replay, shared, write_dataset

pytestmark = pytest.mark.real_data

METHODS = ["hamilton_perry"]
LIKE_THEIR_TWINS = [
    *("age-group-codes", "age-not-stated", "ages-across", "ages-by-lower-bound"),
    *("births-years-across", "county-names-for-ids", "deaths-by-lower-bound", "file-per-census"),
    *("last-age-unmarked", "merged-cells", "mother-age-unknown", "mothers-by-lower-bound"),
    *("sexes-side-by-side", "sheet-per-census", "state-coded-000", "totals-years-across"),
    *("ten-year-ages-by-lower-bound", "workbook-thousands-points"),
]
TOLD_BY_THE_READER = {
    "ages-miss-their-total-row": "93001, 2020, census, male .* 1,573 short of their Total",
    "hispanic-beside-races": "115% of their Total",
    "p12-table-view": "use the ZIP download",
    "suppressed-as-asterisk": "54 cells, which were read as unknown.* write suppressed",
    "wonder-provisional-all-years": "export it again grouped by Year",
    "wonder-state-row-of-some-counties": r"only some deaths \(States: Cedar County, NL \(93005\)\)",
}
TOLD_BY_THE_CHECKS = {
    "adults-only": "nobody under 15",
    "census-in-thousands": "totals of 2010-04-01 add up to 71",
    "county-total-five-fold": r"93003\) has 82,925 people on 2022-07-01, but 16,624",
    "fiscal-years": "2018-2019 overlaps 2017-2018",
    "group-quarters-exceed": r"93005\) has 17,898 people in group quarters in 2010, but 8,949",
    "one-sex-only": "2020-04-01, but 0 men",
    "only-unread-files": r"(?s)counties\.csv: was not read.*county populations\.csv: was not read",
    "wonder-old-counties": r"ucd\.txt.* 93101, 93103, 93105",
}
TOTAL = "select population from inputs.input_totals where area_id = ? and date = ?::date"
GIRLS = """select sum(population) from inputs.input_ages
    where area_id = ? and date = ?::date and sex = 'female' and age_start = 0"""
FIGURES = {
    "annres-date-heading": (70_624, TOTAL, "93", "2010-04-01"),
    "city-and-town-estimates": (5_188, TOTAL, "9312345", "2021-07-01"),
    "county-column-has-full-fips": (1_630, GIRLS, "93001", "2019-07-01"),
    "estimate-columns-with-month": (70_009, TOTAL, "93", "2008-07-01"),
    "p12-for-tracts": (1_513, GIRLS, "06001400100", "2010-04-01"),
    "p12-label-row-deleted": (1_708, GIRLS, "93001", "2020-04-01"),
    "suppressed-as-less-than": (
        54,
        "select count(*) from inputs.input_deaths where deaths is null",
    ),
    "vintage-2009-ages": (40_796, TOTAL, "93001", "2000-04-01"),
    "wonder-one-state-no-area-column": (
        709,
        "select deaths from inputs.input_deaths where area_id = '93' and first_year = 2018",
    ),
}


def case(name):
    return shared(f"../cases/{name}")


def texts(folder):
    """Each table's rows, with a date as its year."""
    dataset = Dataset(folder)
    return {
        name: sorted(
            re.sub(r"-0[47]-01", "", " ".join(map(str, list(row.values())[2:])).lower())
            for row in dataset.table(name).to_pylist()
        )
        for name in TABLES
    }


@pytest.mark.parametrize("name", LIKE_THEIR_TWINS)
def test_a_case_reads_like_its_twin(name):
    assert texts(case(name)) == texts(case(f"{name}.clean"))


@pytest.mark.parametrize("name", TOLD_BY_THE_READER)
def test_the_reader_names_the_slip(name):
    findings = Dataset(case(name)).table("file_findings").to_pylist()
    said = "\n".join(each["message"] for each in findings if each["severity"] != "info")
    assert re.search(TOLD_BY_THE_READER[name], said)


@pytest.mark.parametrize("name", TOLD_BY_THE_CHECKS)
def test_the_checks_name_the_slip(name):
    try:
        said = replay(case(name), METHODS, upto=["input_findings"]).value(
            """select string_agg(concat(file, ': ', message), chr(10)) from inputs.input_findings
            where severity = 'warning'"""
        )
    except CohortcastError as error:
        said = str(error)
    assert re.search(TOLD_BY_THE_CHECKS[name], said)


@pytest.mark.parametrize("name", FIGURES)
def test_a_case_gives_its_figure(name):
    expected, *query = FIGURES[name]
    inputs = replay(case(name), METHODS, upto=["input_ages", "input_deaths"])
    assert inputs.value(*query) == pytest.approx(expected)


def test_alaskas_and_californias_workbooks_give_their_published_totals(tmp_path):
    for name, path in {
        "population_by_age.xls": "awkward/AgeBySexBCA_AKDOLv2020.xls",
        "population_totals.xlsx": "awkward/E-4_2025_InternetVersion.xlsx",
        "counties.csv": "census/co-est2024-alldata.csv",
    }.items():
        (tmp_path / name).symlink_to(shared(path))
    inputs = replay(tmp_path, METHODS, {"regions": ["02", "06"]}, upto=["input_totals"])
    published = {
        ("02", "2010-04-01"): 710_231,
        ("02", "2016-07-01"): 740_637,
        ("02013", "2010-04-01"): 3_141,
        ("06", "2020-04-01"): 39_538_223,
        ("06", "2025-01-01"): 39_529_101,
        ("06001", "2025-01-01"): 1_662_482,
    }
    assert {key: inputs.value(TOTAL, *key) for key in published} == published


def test_alaskas_extract_is_told_the_one_thing_to_change(tmp_path):
    (tmp_path / "population_by_age.csv").symlink_to(
        shared("awkward/AgeBySexBCA_AKDOLv2020_Extract.csv")
    )
    findings = Dataset(tmp_path).table("file_findings").to_pylist()
    [fault] = [each["message"] for each in findings if each["severity"] != "info"]
    assert "whether 2010 is a census or an estimate; expected a column basis" in fault


def test_the_bureaus_awkward_files(tmp_path):
    for path in shared("awkward").iterdir():
        if not path.name.startswith(("AgeBySex", "E-4", "Population")):
            # Only the totals can tell this one's decade.
            (tmp_path / path.name.replace("cc-est2009", "florida")).symlink_to(path)
    (tmp_path / "profile.csv").symlink_to(shared("census_more/DEC_10_SF1_SF1DP1_with_ann.csv"))
    write_dataset(tmp_path, areas="area_id,name,level,parent_id\n21111000200,Tract 2,place,21111")
    inputs = replay(tmp_path, METHODS, upto=["input_ages"])
    published = {
        ("12001", "2000-04-01"): 217_955,
        ("01001", "2010-04-01"): 54_571,
        ("01", "2008-07-01"): 4_673_889,
        ("08001", "2020-04-01"): 519_572,
        ("72", "2010-04-01"): 3_725_789,
        ("21111000200", "2010-04-01"): 2_924,
    }
    assert {key: inputs.value(TOTAL, *key) for key in published} == published
    girls = {
        ("12001", "2000-04-01"): 5_475,
        ("31001", "2019-07-01"): 1_029,
        ("72001", "2019-07-01"): 319,
        ("21111000200", "2010-04-01"): 109,
    }
    assert {key: inputs.value(GIRLS, *key) for key in girls} == pytest.approx(girls)
