"""Gaps in vital records: every known trait counts, each run draws its own, and areas are found."""

import numpy as np
import pandas as pd
import pytest

from cohortcast.errors import CohortcastError
from cohortcast.simulation.choices import Choices
from cohortcast.simulation.locality import UNKNOWN
from cohortcast.simulation.placing import Residents
from cohortcast.simulation.records import complete_births, complete_deaths
from cohortcast.simulation.runs import simulate_runs
from harness import replay, write_dataset
from simulated_places import locality, task

pytestmark = pytest.mark.slow

RACES = ["black", "mixed", "white"]
BLACK, MIXED, WHITE = range(3)
MIXED_CHILDREN = np.eye(3)[[[m if m == f else MIXED for f in range(3)] for m in range(3)]]
BLANK = {"area_id": "a", "year": 0, "age": 30, "sex": "female", "has_area": True}
BLANK |= dict.fromkeys(("mother_race", "father_race", "race"))


def columns(*rows):
    table = pd.DataFrame([BLANK | row for row in rows]).sort_values("area_id", kind="stable")
    return {name: values.to_numpy() for name, values in table.items()}


def family(mother, father, child, records, **others):
    return {
        "mother_race": mother,
        "father_race": father,
        "race": child,
        "records": records,
    } | others


def births(*rows, residents=None, area_id="a"):
    return complete_births(np.random.default_rng(1), columns(*rows), RACES, residents)[area_id]


def count(records, **wanted):
    table = pd.DataFrame(records["traits"], columns=["age", "mother", "sex", "father", "race", "n"])
    return table.n[(table[list(wanted)] == pd.Series(wanted)).all(axis=1)].sum()


def newborns(records, runs=1, seed=1, people=(), **changes):
    """[run, race]"""
    rows = np.column_stack([records["year"], records["traits"]])
    place = locality(people, races=3, birth_records=rows, child_race=MIXED_CHILDREN, **changes)
    choices = Choices(records["source"], records["chance"])
    work = task(place, runs, seed=seed, birth_choices=choices)
    return simulate_runs(work).persons[:, 0, 0].sum(axis=1)


COUPLES = [
    family("white", "white", "white", 950),
    family("black", "white", "mixed", 50),
    family("black", "black", "black", 950),
    family("white", "black", "mixed", 50),
]


def test_a_missing_mother_is_like_the_partners_of_such_fathers():
    gaps = [family(None, father, None, 1000, age=31) for father in ("white", "black")]
    records = births(*COUPLES, *gaps)
    for mother, father in ((BLACK, WHITE), (WHITE, BLACK)):
        assert count(records, age=31, mother=mother, father=father) == pytest.approx(50, abs=21)
    assert count(records, age=31, race=MIXED) == sum(
        count(records, age=31, mother=mother, father=2 - mother) for mother in (BLACK, WHITE)
    )


def test_a_missing_mother_agrees_with_the_child():
    records = births(*COUPLES, family(None, "white", "mixed", 300, age=31))
    assert count(records, age=31, mother=BLACK) == 300


def test_a_family_with_no_race_is_drawn_whole_and_as_its_locality_is():
    others = family("mixed", "mixed", "mixed", 2000, area_id="b")
    records = births(*COUPLES, others, family(None, None, None, 2000, age=31))
    drawn = [count(records, age=31, mother=race, father=race, race=race) for race in range(3)]
    assert drawn == pytest.approx([950, 0, 950], abs=70)


@pytest.mark.parametrize("others", [[], [family("white", "white", "white", 500)]])
def test_without_like_records_the_mother_follows_by_bayes_rule(others):
    """Of black fathers' partners, 100 x 0.9 are black for every 900 x 0.02 who are white."""
    records = births(family(None, "black", None, 6000), *others)
    women = {(30, 0, BLACK): 100, (30, 0, WHITE): 900, (25, 0, WHITE): 5000}
    partners = [[0.9, 0, 0.1], [0, 1, 0], [0.02, 0, 0.98]]
    [born] = newborns(records, people=women, father_race=partners)
    assert born[:WHITE] == pytest.approx([5000, 1000], abs=90)


def test_a_father_of_a_race_that_no_woman_has_makes_no_mixed_couple_of_his_own():
    records = births(family(None, "black", None, 40))
    assert newborns(records, people={(30, 0, WHITE): 900}).tolist() == [[40, 0, 0]]


def test_each_run_draws_afresh_and_a_seed_repeats():
    records = births(*COUPLES, family(None, None, None, 400))
    born = newborns(records, runs=300)
    assert (born.sum(axis=1) == 2400).all()
    assert born[:, BLACK].mean() == pytest.approx(950 + 400 * 0.475, abs=2)
    assert born[:, BLACK].var() == pytest.approx(400 * 0.475 * 0.525, rel=0.25)
    assert (newborns(records, runs=5) == born[:5]).all()
    assert (newborns(records, runs=5, seed=2) != born[:5]).any()


def test_a_death_takes_its_missing_age_from_its_own_sex_and_race():
    kinds = [("female", "white", 90), ("male", "white", 70), ("male", "black", 60)]
    known = [{"sex": sex, "race": race, "age": age, "records": 100} for sex, race, age in kinds]
    gaps = [row | {"age": UNKNOWN} for row in known]
    traits = complete_deaths(np.random.default_rng(1), columns(*known, *gaps), RACES)["a"]["traits"]
    expected = [[90, 0, WHITE, 100], [70, 1, WHITE, 100], [60, 1, BLACK, 100]]
    assert traits.tolist() == 2 * expected


def test_where_no_record_has_an_age_a_death_still_takes_its_sex_and_race():
    place = locality(100, races=3, death_records=[[0, UNKNOWN, 1, BLACK, 300]])
    left = simulate_runs(task(place)).persons[0, 0]
    assert (10_100 - left.sum(axis=0)).tolist() == [[0, 0, 0], [300, 0, 0]]
    assert left[1:31, 1, BLACK].sum() > 2980


def test_records_without_an_area_go_where_such_people_live():
    people = [("a", "black", 900), ("a", "white", 100), ("b", "black", 100), ("b", "white", 900)]
    table = columns(*({"area_id": a, "race": race, "household": n} for a, race, n in people))
    residents = Residents(table, RACES, np.vstack([np.eye(3), np.ones(3)]))
    dealt = [
        family(race, race, race, 1000, area_id=area_id, has_area=False)
        for area_id, race in (("a", "white"), ("b", "black"))
    ]
    for area_id, black in (("a", 900), ("b", 100)):
        born = newborns(births(*dealt, residents=residents, area_id=area_id), runs=50)
        assert (born.sum(axis=1) == 1000).all()
        assert born[:, BLACK].mean() == pytest.approx(black, abs=5)
        assert born[:, BLACK].std() > 5


def two_regions(folder, **records):
    """Localities of 1,800 people with 20 births and 15 deaths in the year to July 2011."""
    regions = {"a": "r", "b": "r", "c": "s"}
    ages = [
        [name, "2010-04-01", "census", sex, f"{age}-{age + 4}" if age < 85 else "85+", 50]
        for name in regions
        for sex in ("female", "male")
        for age in range(0, 90, 5)
    ]
    return write_dataset(
        folder,
        areas=[["area_id", "name", "level", "parent_id"]]
        + [[name, name, "region", ""] for name in "rs"]
        + [[name, name, "locality", region] for name, region in regions.items()],
        population_by_age=[["area_id", "date", "basis", "sex", "age", "population"], *ages],
        components=[["area_id", "year", "births", "deaths", "net_migration"]]
        + [[name, 2011, 20, 15, 0] for name in regions],
        **{
            table: [["area_id", "date", "sex"]]
            + [[area_id, day, "f"] for area_id, n in given.items() for day in days(n)]
            for table, given in records.items()
        },
    )


def days(number):
    return ["2010-07-01"] + ["2011-06-30"] * (number - 1)


@pytest.fixture(scope="module")
def regions(tmp_path_factory):
    data = two_regions(
        tmp_path_factory.mktemp("regions"),
        birth_records={"a": 14, "b": 18, "r": 8},
        death_records={"a": 15, "b": 15, "c": 15, "": 30},
    )
    return replay(data, ["microsimulation"], {"horizon_year": 2012, "male_birth_share": 1})


def events(warehouse, event):
    return warehouse.value(f"""select list({event} order by area_id) from components_of_change
        where level = 'locality' and year = 2011""")


def test_a_regions_records_fill_what_its_localities_records_lack(regions):
    assert regions.failed_tests == []
    assert regions.rows("""select area_id, sum(records) from microsimulation.records
        where event = 'birth' and not has_area group by all order by all""") == [("a", 6), ("b", 2)]
    assert events(regions, "births") == [20, 20, 20]
    messages = " ".join(m for (m,) in regions.rows("select message from data_quality"))
    assert "8 birth records name no locality, and were shared among 2" in messages
    assert "birth records of 2011 differ" not in messages
    assert " 0 of" not in f" {messages}"


def test_empty_areas_are_shared_among_regions_as_the_other_records_are(regions):
    deaths = events(regions, "deaths")
    assert sum(deaths) == 75
    assert deaths == pytest.approx([25, 25, 25], abs=1)


def test_the_setting_male_birth_share_reaches_the_births_without_records(regions):
    infants = """select sex, persons from projection_by_age_sex_race
        where area_id = 'c' and year = 2011 and age = 0 and persons > 0"""
    assert regions.rows(infants) == [("male", pytest.approx(20, abs=3))]


def test_records_that_all_lack_an_area_need_a_single_region(tmp_path):
    data = two_regions(tmp_path, birth_records={"": 4})
    built = {"methods": ["microsimulation"], "upto": ["input_birth_records"]}
    with pytest.raises(CohortcastError, match=r"birth_records\.csv: no record has an area_id"):
        replay(data, **built)
    one = replay(data, settings={"regions": ["s"]}, **built)
    assert one.rows("select area_id from inputs.input_birth_records") == [("s",)] * 4
