"""Households and housing. Each invented region is a case."""

import pytest

from harness import replay
from small_regions import GROUPS, Regions

pytestmark = pytest.mark.slow

METHODS = ["ensemble", "forecast"]
CENSUSES = (2010, 2020)
PLANS = [
    ("homes", "plain-a", 2023, 2026, "housing_units", 500),
    ("homes", "aged-a", 2025, 2025, "housing_units", 500),
    ("homes", "none-a", 2025, 2025, "housing_units", 500),
    ("razed", "plain-a", 2025, 2025, "housing_units", -500),
    ("razed", "jail-a", 2025, 2025, "correctional", -1000),
    ("razed", "plain-b", 2025, 2025, "nursing", 200),
]


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    data = Regions()
    for area_id in ("plain-a", "plain-b", "aged-a", "none-a", "state-a", "state-b", "bare-a"):
        data.locality(area_id, censuses=CENSUSES, migration={2020: 0})
    data.locality("jail-a", {("male", age): 1500 for age in GROUPS[5:9]}, CENSUSES, {2020: 0})
    data.add("group_quarters", area_id="jail-a", date="2020-04-01", type="prison", population=2000)
    for area_id, age, households, units in [
        ("plain-a", None, 15_000, 20_000),
        ("aged-a", "15-64", 4000, 18_000),
        ("aged-a", "65+", 9000, None),
        ("jail-a", None, 14_400, 16_000),
        ("state", None, 30_000, 40_000),
        ("bare-a", None, 15_000, None),
    ]:
        row = {"age": age, "households": households, "housing_units": units}
        data.add("households", area_id=area_id, date=2020, **row)
    columns = ("scenario", "area_id", "year", "last_year", "kind", "value")
    for plan in PLANS:
        data.add("planned_changes", **dict(zip(columns, plan, strict=True)))
    folder = data.write(tmp_path_factory.mktemp("households"))
    settings = {"horizon_year": 2030, "backtests": False}
    return replay(
        folder, METHODS, settings, ["forecast_households", "data_quality", "derived_status"]
    )


def figure(cases, column, area_id, year, scenario="baseline"):
    sql = f"select {column} from forecast_households where (area_id, year, scenario) = (?, ?, ?)"
    return cases.value(sql, area_id, year, scenario)


def change(cases, column, area_id, year, scenario):
    return figure(cases, column, area_id, year, scenario) - figure(cases, column, area_id, year)


def test_a_launch_from_the_census_starts_on_its_count(cases):
    assert cases.failed_tests == []
    start = "[households, housing_units, group_quarters, household_size]"
    assert figure(cases, start, "plain-a", 2020) == pytest.approx([15_000, 20_000, 0, 2.4])
    jail = figure(cases, start, "jail-a", 2020)
    assert jail == pytest.approx([14_400, 16_000, 2000, 2.5], rel=1e-4)
    assert figure(cases, "[households, housing_units]", "aged-a", 2020) == pytest.approx(
        [13_000, 18_000]
    )
    assert figure(cases, "housing_units", "bare-a", 2030) is None


def test_a_locality_without_a_count_borrows_and_says_so(cases):
    for area_id in ("plain-b", "state-a"):
        start = figure(cases, "[households, housing_units]", area_id, 2020)
        assert start == pytest.approx([15_000, 20_000])
    warned = "select list(area_id order by area_id) from data_quality where message like ?"
    assert cases.value(warned, "%no count of households%") == ["plain", "state"]


def test_a_region_without_households_is_skipped_and_its_homes_are_not_built(cases):
    assert cases.rows("from forecast_households where region_id = 'none'") == []
    reason = "select reason from derived_status where topic = 'households' and region_id = ?"
    assert cases.value(reason, "none").startswith("needs the table households")
    assert cases.value(reason, "plain") is None
    unused = "select area_id from data_quality where message like '%housing_units are not used%'"
    assert cases.rows(unused) == [("none-a",)]


@pytest.mark.parametrize(
    ("scenario", "area_id", "year", "homes"),
    [
        ("homes", "plain-a", 2026, 500),
        ("homes", "aged-a", 2025, 500),
        ("razed", "plain-a", 2025, -500),
    ],
)
def test_planned_homes_are_there_in_the_plans_last_year(cases, scenario, area_id, year, homes):
    assert change(cases, "housing_units", area_id, year, scenario) == pytest.approx(homes, rel=0.1)
    assert change(cases, "housing_units", area_id, 2022, scenario) == pytest.approx(0, abs=1e-6)


def test_homes_bring_people_at_the_localitys_occupancy_and_size(cases):
    people = change(cases, "household_population", "aged-a", 2025, "homes")
    assert people == pytest.approx(500 * 36_000 / 18_000)


def test_a_change_in_group_quarters_changes_no_household(cases):
    for area_id, planned in {"jail-a": -1000, "plain-b": 200}.items():
        assert change(cases, "group_quarters", area_id, 2025, "razed") == pytest.approx(planned)
        assert abs(change(cases, "households", area_id, 2025, "razed")) < 30


@pytest.mark.parametrize(
    ("people", "estimate", "homes"),
    [
        (30_000, None, 20_000),
        (30_000, 19_500, 19_500),
        (30_000, 300, 20_000),
        (40_000, 21_000, 21_000),
    ],
)
def test_homes_start_from_the_count_or_a_later_estimate(tmp_path, people, estimate, homes):
    data = Regions()
    data.locality("r-a", censuses=CENSUSES, migration={})
    data.total("r-a", 2024, people, "estimate")
    data.add("households", area_id="r-a", date=2020, households=15_000, housing_units=20_000)
    data.add("indicators", area_id="r-a", year=2024, indicator="housing", value=estimate)
    settings = {"horizon_year": 2025, "backtests": False}
    built = replay(data.write(tmp_path), METHODS, settings, ["forecast_households"])
    assert figure(built, "housing_units", "r-a", 2024) == pytest.approx(homes)
