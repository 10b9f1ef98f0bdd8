import pandas as pd
import pytest

from cohortcast.errors import CohortcastError
from harness import shared, write_dataset
from small_regions import Regions, messages, prepare

FEMALE, MALE = 2, 1
WHITE, BLACK, ASIAN, SEVERAL = 1, 2, 6, 9


def person(household, relation, sex=FEMALE, age=30, weight=10, race=WHITE, **columns):
    return {
        **{"SERIALNO": household, "ST": "10", "PUMA": "00101", "PWGTP": weight, "AGEP": age},
        **{"SEX": sex, "RELSHIPP": relation, "MIG": 1, "HISP": "01", "RAC1P": race, **columns},
    }


def delaware(folder, **files):
    """Delaware's microdata areas over invented people: two counties share the PUMA 00200."""
    data = Regions()
    for area_id in ("10-north", "10-big", "10-small"):
        data.locality(area_id, race="white")
    for race in ("black", "asian", "hispanic", "multiracial"):
        data.census("10-north", 2020, race=race)
    for puma in ("00101", "102", "1000103", "00104"):
        data.add("puma_shares", puma=puma, area_id="10-north", share=1)
    data.add("puma_shares", puma="00200", area_id="10-big", share=0.75)
    data.add("puma_shares", puma="00200", area_id="10-small", share=0.25)
    return write_dataset(data.write(folder), **files)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    def mover(age, origin, state="010", relation=20, **columns):
        return person(
            f"2019HU00000{age}", relation, age=age, MIG=3, MIGSP=state, MIGPUMA=origin, **columns
        )

    newer = [
        person("2019HU0000001", 20, race=BLACK),
        person("2019HU0000001", 22, MALE),
        person("2019HU0000001", 25, age=3, race=SEVERAL, RACWHT=1, RACBLK=1, weight=30),
        person("2019HU0000001", 27, age=9, race=BLACK),
        person("2019HU0000001", 25, age=18, race=ASIAN),
        person("2019HU0000001", 30, age=1, race=ASIAN),
        person("2019HU0000002", 20, race=ASIAN),
        person("2019HU0000002", 25, age=2, race=ASIAN),
        mover(41, "00100"),
        mover(42, "00200", weight=40),
        mover(43, "00100", state="024", HISP="02"),
        mover(44, "00100", state="024", relation=38),
        mover(45, "00100", PUMA="00300", ST="24", weight=60),
        mover(46, "00200", PUMA="00200"),
    ]
    older = [
        person(1, None, RELP=0, race=BLACK),
        person(1, None, MALE, RELP=1, race=BLACK),
        person(1, None, age=5, RELP=2, race=BLACK, weight=60),
        person(2, None, age=51, RELP=0, MIG=2, MIGSP="303", MIGPUMA="00001", PUMA="200", weight=80),
        person(3, None, age=52, RELP=17, MIG=2),
    ]
    return delaware(tmp_path_factory.mktemp("acs"), psam_p10=newer, ss13pde=older)


@pytest.fixture(scope="module")
def warehouse(folder):
    return prepare(folder)


def test_only_moves_between_areas_and_into_households_count(warehouse):
    moves = warehouse.rows(
        """select age + 1, area_id, is_arrival, yearly_movers
        from rates.acs_moves order by all"""
    )
    # Delaware has two years of files and Maryland one.
    assert moves == [
        (42, "10-big", False, 15),
        (42, "10-north", True, 20),
        (42, "10-small", False, 5),
        (43, "10-north", True, 5),
        (45, "10-north", False, 60),
        (51, "10-big", True, 30),
        (51, "10-small", True, 10),
    ]
    assert warehouse.failed_tests == []


def test_donors_have_their_year_and_the_regions_races(warehouse):
    sql = "select area_id, year, race, weight from microsimulation.donors order by all"
    assert warehouse.rows(sql) == [
        ("10-big", 2013, "white", 60),
        ("10-north", 2019, "hispanic", 10),
        ("10-north", 2019, "white", 40),
        ("10-small", 2013, "white", 20),
    ]


def test_a_childs_race_comes_from_couples_with_an_own_child_under_18(warehouse):
    sql = "select mother_race, father_race, {} share from microsimulation.{} order by all"
    assert warehouse.rows(sql.format("", "partners")) == [
        ("black", "black", 0.6),
        ("black", "white", 0.4),
    ]
    assert warehouse.rows(sql.format("race,", "children")) == [
        ("black", "black", "black", 1),
        ("black", "white", "black", 0.25),
        ("black", "white", "multiracial", 0.75),
    ]


def test_a_survey_after_as_of_is_not_seen(folder):
    warehouse = prepare(folder, ["input_acs_persons"], settings={"as_of": "2019-06-30"})
    assert warehouse.rows("select distinct year from inputs.input_acs_persons") == [(2013,)]


def test_a_five_year_file_gives_each_year_its_full_weight(tmp_path):
    records = [person(f"{year}000000001", 20, weight=20) for year in range(2013, 2018)]
    warehouse = prepare(delaware(tmp_path, psam_p10=records), ["input_acs_persons"])
    sql = "select distinct weight, sampled_years from inputs.input_acs_persons"
    assert warehouse.rows(sql) == [(100, 5)]


def test_files_that_match_no_locality_are_a_warning(tmp_path):
    warehouse = prepare(delaware(tmp_path, people=[person(1, 20, ST="24", MIG=2)]))
    assert "no arrivals for 3 of 3 localities" in messages(warehouse, "10")
    sql = "select message from microsimulation.migration_findings where area_id is null"
    assert "people.csv does not tell its year" in warehouse.value(sql)


def test_a_bad_record_is_named_by_file_and_row(tmp_path):
    folder = delaware(tmp_path, ss13pde=[person(1, 20), person(2, 20, age="old")])
    with pytest.raises(
        CohortcastError, match=r'ss13pde.csv, row 3: AGEP is "old"; expected an age'
    ):
        prepare(folder, ["input_acs_persons"])


@pytest.mark.real_data
def test_delawares_file_is_read_as_issued(tmp_path):
    issued = shared("publishers/ss13pde.csv")
    (delaware(tmp_path) / issued.name).symlink_to(issued)
    warehouse = prepare(tmp_path)
    records = pd.read_csv(issued)
    from_outside = (records.MIG == 2) | (records.MIG == 3) & (
        (records.MIGSP != 10) | (records.MIGPUMA != 100)
    )
    arrivals = records[from_outside & (records.PUMA < 200) & (records.RELP < 16)].PWGTP.sum()
    sql = "select sum(yearly_movers) from rates.acs_moves where is_arrival and area_id = ?"
    assert warehouse.value(sql, "10-north") == pytest.approx(arrivals)
    partners = warehouse.rows(
        """select mother_race, arg_max(father_race, share)
        from microsimulation.partners group by 1"""
    )
    assert {("white", "white"), ("black", "black"), ("asian", "asian")} <= set(partners)
    # Sussex County's PUMA is left out of puma_shares.
    assert "MIGPUMA that puma_shares does not cover" in messages(warehouse, "10")


@pytest.mark.slow
def test_each_vintage_of_pumas_follows_its_own_rows(tmp_path):
    def arrival(year, old, new):
        row = person(f"{year}HU0000001", 20, MIG=2, PUMA10=old, PUMA20=new, weight=100)
        return {name: value for name, value in row.items() if name != "PUMA"}

    def movers(*shares):
        data = Regions()
        for area_id in ("10-north", "10-south"):
            data.locality(area_id)
        for area_id, vintage in shares:
            data.add("puma_shares", puma="00101", area_id=area_id, share=1, vintage=vintage)
        records = [arrival(2021, "00101", "-0009"), arrival(2022, "-0009", "00101")]
        folder = write_dataset(data.write(tmp_path), psam_p10=records)
        built = prepare(folder)
        warnings = messages(built, "10").count("column vintage")
        sql = "select area_id, year, yearly_movers from rates.acs_moves order by year"
        return built.rows(sql), warnings

    # A record of a two-year file stands for 200 people in its own year.
    both = [("10-north", 2021, 100), ("10-south", 2022, 100)]
    assert movers(("10-north", 2010), ("10-south", 2020)) == (both, 0)
    assert movers(("10-south", 2020)) == ([("10-south", 2022, 200)], 0)
    assert movers(("10-south", "")) == ([("10-south", 2021, 100), ("10-south", 2022, 100)], 1)
