"""Places' trends, ages and bounds, worked by hand in one county of 36,000 people."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cohortcast.two_way_rounding import round_both_ways
from harness import EXAMPLE, build, copy_of, dbt_build, replay
from small_regions import GROUPS, Regions

pytestmark = pytest.mark.slow

# Each place's layer, and its people in 2010 and 2020.
PLACES = {
    "up": ("tract", 6300, 9000),
    "down": ("tract", 20700, 18000),
    "level": ("tract", 9000, 9000),
    "town": ("", 3600, 3600),
}


def county(tmp_path, settings=None, **rows):
    data = Regions()
    data.locality("r-a", censuses=(2010, 2020))
    data.add("households", area_id="r-a", date=2020, households=14400, housing_units=18000)
    for place, (layer, *counts) in PLACES.items():
        data.add("areas", area_id=place, name=place, level="place", parent_id="r-a", layer=layer)
        data.add(
            "households",
            area_id=place,
            date=2020,
            households=counts[1] / 3,
            housing_units=counts[1] / 2,
        )
        for year, people in zip((2010, 2020), counts, strict=True):
            data.total(place, year, people, "census")
    # Of each group's 1,000 people, `up` has 450 under 45 and 50 above, and `down` the rest but 250.
    for place, young, old in [("up", 450, 50), ("down", 300, 700), ("level", 250, 250)]:
        for sex in ("female", "male"):
            for index, age in enumerate(GROUPS):
                cell = {"sex": sex, "age": age, "population": young if index < 9 else old}
                data.add("population_by_age", area_id=place, date=2020, basis="census", **cell)
    data.tables["controls"] = [{"area_id": "r-a", "year": 2030, "population": 40000}]
    for table, more in rows.items():
        data.tables[table] += more
    settings = {"backtests": False, "horizon_year": 2030} | (settings or {})
    steps = ["whole_totals", "rounded_place_ages", "places__households", "places__findings"]
    built = replay(data.write(tmp_path), ["forecast"], settings, steps)
    assert built.failed_tests == []
    return built


def in_2030(built, scenario="baseline"):
    sql = "select area_id, population from results.whole_totals where year = 2030 and scenario = ?"
    return dict(built.rows(sql, scenario))


def test_a_third_of_the_change_in_share_goes_on_and_each_layer_stands_alone(tmp_path):
    # Drifts of 0.3, -0.15 and 0 give weights of 0.25 * 1.1, 0.5 * 0.95 and 0.25.
    built = county(tmp_path)
    assert in_2030(built) == pytest.approx(
        {"r": 40000, "r-a": 40000, "up": 11000, "down": 19000, "level": 10000, "town": 4000}, abs=1
    )
    # At 45 to 49, four tenths of the share come with the cohort, in which `up` is large.
    [shares] = built.rows("""
        select shares[10] / shares[1], shares[18] / shares[1] from places.age_shares
        where area_id = 'up' and year = 2030""")

    def share(own, of_all):
        weights = (0.95 * np.array(own) + 0.05 * np.array([0.25, 0.5, 0.25])) * of_all
        return weights[0] / weights.sum()

    growth = np.array([1.1, 0.95, 1])
    young = share([0.45, 0.3, 0.25], growth)
    turning = share([0.6 * 0.05 + 0.4 * 0.45, 0.6 * 0.7 + 0.4 * 0.3, 0.25], growth)
    assert shares == pytest.approx(
        (turning / young, share([0.05, 0.7, 0.25], growth) / young), 1e-3
    )
    assert built.rows("from places.ages where area_id = 'town'") == []


def test_a_pace_of_zero_is_a_constant_share(tmp_path):
    assert in_2030(county(tmp_path, {"place_pace": 0}))["up"] == pytest.approx(10000)


def test_local_knowledge_moves_people_within_the_county(tmp_path):
    homes = {"year": 2025, "kind": "housing_units", "value": 2000, "within_locality": "yes"}
    built = county(
        tmp_path,
        capacity=[{"scenario": "full", "area_id": "up", "housing_units": 4600}],
        planned_changes=[{"scenario": "built", "area_id": "level", **homes}],
        controls=[{"scenario": "disputed", "area_id": "down", "year": 2030, "population": 16900}],
    )
    # Homes hold two people each, and the other tracts share the rest by their weights.
    for scenario, expected in {
        "full": {"up": 9200, "level": 30800 * 10 / 29},
        "built": {"level": 13000, "up": 27000 * 11 / 30},
        "disputed": {"down": 16900, "up": 23100 * 11 / 21},
    }.items():
        found, expected = in_2030(built, scenario), expected | {"r-a": 40000, "town": 4000}
        assert {key: found[key] for key in expected} == pytest.approx(expected, abs=1), scenario
    assert built.rows("from places.findings") == []


def test_the_county_holds_when_its_places_have_no_room(tmp_path):
    full = [{"area_id": place, "housing_units": 100} for place in ("up", "down", "level")]
    built = county(tmp_path, capacity=full)
    assert sum(in_2030(built)[row["area_id"]] for row in full) == pytest.approx(40000)
    assert "have no room for 4,000 people" in built.value("select message from places.findings")


@given(st.integers(0, 10**6), st.integers(1, 12), st.sampled_from([0.05, 1, 40]))
def test_rounding_keeps_the_sums_of_rows_and_of_columns(seed, places, mean):
    random = np.random.default_rng(seed)
    truth = random.poisson(mean, (places, 36))
    rows, columns = truth.sum(axis=1), truth.sum(axis=0, keepdims=True)
    values = np.outer(rows, columns) / max(truth.sum(), 1)
    whole = round_both_ways(values, np.zeros(places, np.int64), rows, columns)
    assert (whole.sum(axis=1) == rows).all() and (whole.sum(axis=0) == columns).all()
    assert whole.min() >= 0 and abs(whole - values).max() < 3


@pytest.mark.parametrize(
    ("model", "damage", "test"),
    [
        ("rounded_places", "set persons = persons + 1", "each_layer_adds_up_to_its_locality"),
        ("places__households", "set households = null", "each_layer_adds_up_to_its_locality"),
        (
            "rounded_place_ages",
            "set persons = list_reverse(persons)",
            "each_layers_ages_add_up_both_ways",
        ),
        (
            "places__totals",
            "set population = population + 99",
            "no_bound_is_broken_without_a_warning",
        ),
    ],
)
def test_a_damaged_tract_fails_its_data_test(example, model, damage, test):
    sql = f"update {{table}} {damage} where area_id = '99510000100' and year = 2040"
    assert example.tests_failed_by({model: sql}, [test]) == {test}


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    return copy_of(dbt_build(EXAMPLE), tmp_path_factory.mktemp("places"))


def test_a_zone_of_shares_of_tracts_has_their_ages():
    chosen = "scenario = 'baseline' and year = 2040 and sex = 'male' and age_start = 5"
    built = build(EXAMPLE)
    parts = dict(built.rows(f"select area_id, population from place_by_age_sex where {chosen}"))
    assert built.value(
        f"select population from group_by_age_sex where group_id = 'east' and {chosen}"
    ) == pytest.approx(parts["99510000400"] + 0.3 * parts["99510000200"])
