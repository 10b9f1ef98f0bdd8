"""Backtests see nothing of the future, score what they should, and give intervals that hold."""

import math

import pandas as pd
import pytest
from benchmarks.backtests import invent

from harness import (
    EXAMPLE,
    build,
    copy_dataset,
    replay,
    shared,
    write_dataset,
)
from parsed import render

pytestmark = pytest.mark.slow

METHODS = ["ensemble"]
SUMMARY = "from backtest_summary where size_class = 'all' and horizon = 10"


def known_by(source, folder, census):
    """A copy of a dataset without any row that was observed after a census day."""
    copy_dataset(source, folder, controls=None, overrides=None, planned_changes=None)
    for path in folder.glob("*.csv"):
        table = pd.read_csv(path, dtype=str, keep_default_na=False)
        if "date" in table and path.stem != "area_changes":
            table = table[table["date"] <= census]
        elif "year" in table:
            table = table[table["year"].str[-4:] < census[:4]]
        path.unlink()
        if not table.empty:
            table.to_csv(path, index=False)
    return folder


def only(data, methods, upto, **settings):
    return replay(data, methods, settings, upto)


def assert_same(backtest, current, table, launch, values):
    """Every row of the backtest is in the current launch of the shorter dataset."""
    query = f"select * exclude (launch_id) from {table} where launch_id = ?"
    expected, actual = backtest.frame(query, launch), current.frame(query, "current")
    expected = expected[expected["method"].isin(actual["method"])]
    keys = [column for column in expected if column not in values]
    actual = expected[keys].merge(actual, how="left")
    assert len(expected) > 0
    assert actual[values].to_numpy() == pytest.approx(expected[values].to_numpy(), rel=1e-9)
    return set(expected["method"])


@pytest.fixture(scope="module")
def invented(tmp_path_factory):
    return invent(tmp_path_factory.mktemp("invented"), 300)


@pytest.fixture(scope="module")
def counties():
    return replay(shared("us_counties"), ["ensemble"], {"regions": ["37", "51"]})


@pytest.mark.parametrize("year", ["2000", "2010"])
def test_deleting_the_future_changes_no_backtest(tmp_path, year):
    methods = ["cohort_component", "ensemble", "forecast", "hamilton_perry"]
    tables = {
        "method_totals": "results.method_totals",
        "method_ages": "(" + render("select * from {{ ref('method_ages') }}") + ")",
    }
    whole, data = build(EXAMPLE), known_by(EXAMPLE, tmp_path, f"{year}-04-01")
    past = only(data, methods, ["method_totals", "rounded_locality_ages"], backtests=False)
    for table in tables.values():
        assert assert_same(whole, past, table, year, ["population"]) == set(methods)


def test_deleting_the_future_changes_no_interval(invented, tmp_path):
    methods = ["ensemble", "hamilton_perry"]
    whole = only(invented, methods, ["method_intervals"])
    past = only(known_by(invented, tmp_path, "2010-04-01"), methods, ["method_intervals"])
    values = ["population", "spread", "lower_80", "upper_80", "lower_95", "upper_95"]
    assert_same(whole, past, "backtests.method_intervals", "2010", values)
    calibrations = """
        select distinct launch_id, calibration from backtests.method_intervals
        where area_id = 'L0' and method = 'hamilton_perry' and launch_id not like '%estimate'
        order by all
    """
    assert whole.rows(calibrations) == [
        ("1980", "national"),
        ("1990", "national"),
        ("2000", "backtests"),
        ("2010", "backtests"),
        ("current", "backtests"),
    ]


@pytest.fixture(scope="module")
def three_towns(tmp_path_factory):
    counts = {"a": (1000, 2000, 2500), "b": (9000, 3000, 2000), "c": (0, 100, 0)}
    return write_dataset(
        tmp_path_factory.mktemp("towns"),
        areas=[("area_id", "name", "level", "parent_id"), ("r", "r", "region", "")]
        + [(name, name, "locality", "r") for name in counts],
        population_totals=[("area_id", "date", "basis", "population")]
        + [
            (name, year, "census", people)
            for name in counts
            for year, people in zip((2000, 2010, 2020), counts[name], strict=True)
        ],
    )


def test_baselines_and_scores_by_hand(three_towns):
    warehouse = replay(three_towns, METHODS)
    errors = """
        select list(projected order by area_id), list(round(percent_error) order by area_id)
        from backtest_errors where level = 'locality' and method = ?
    """
    assert warehouse.rows(errors, "no_change") == [([2000, 3000, 100], [-20, 50, None])]
    assert warehouse.rows(errors, "linear") == [([3000, 0, 200], [20, -100, None])]
    assert warehouse.rows(errors, "exponential")[0][0] == pytest.approx([4000, 1000, 100])
    scores = """
        select size_class, n, round(mape), round(bias) from backtest_summary
        where method = 'no_change' order by size_class
    """
    assert warehouse.rows(scores) == [
        ("2,500 to 9,999", 1, 50, 50),
        ("all", 2, 35, 15),
        ("regions", 1, 13, 13),
        ("under 2,500", 1, 20, -20),
    ]


def test_the_interval_score_by_hand(three_towns):
    bounds = "update backtests.method_intervals set lower_80 = 999, upper_80 = 1999"
    warehouse = replay(three_towns, METHODS, after={"method_intervals": bounds})
    score = (
        "select interval_score from backtest_summary where method = 'ensemble' and size_class = ?"
    )
    # Town a's 2,500 people lie above the upper bound.
    expected = 100 * (math.log(2) + 10 * math.log(2501 / 2000))
    assert warehouse.value(score, "under 2,500") == pytest.approx(expected)


def test_without_backtests_there_are_still_intervals(three_towns):
    warehouse = replay(three_towns, METHODS, settings={"backtests": False})
    assert warehouse.value("select count(*) from backtest_summary") == 0
    assert warehouse.value("select count(*) from projection_intervals") == 4 * 31 * 2


@pytest.mark.parametrize(
    "spoil", ["lower_80 = population + 1", "upper_95 = 'nan'", "lower_95 = null"]
)
def test_a_broken_interval_fails_the_build(three_towns, spoil):
    after = {"method_intervals": f"update backtests.method_intervals set {spoil}"}
    warehouse = replay(three_towns, METHODS, upto=["method_intervals"], after=after)
    assert warehouse.failed_tests == ["intervals_are_finite_and_nested"]


def test_every_projected_total_has_both_intervals():
    unmatched = """
        select method, scenario, area_id, year from projection_totals
        full join projection_intervals using (method, scenario, area_id, year)
        group by all having list_sort(list(coverage)) is distinct from [0.8, 0.95]
    """
    assert build(EXAMPLE).rows(unmatched) == []


@pytest.mark.real_data
def test_launches_from_estimates_stand_apart_and_say_which_were_revised(counties):
    years = "select list(distinct launch_year order by launch_year) from {}"
    assert counties.value(years.format("backtest_errors")) == [1980, 1990, 2000, 2010]
    revised = dict(
        counties.rows(
            """select launch_year, avg(is_revised::integer) from mid_decade_errors
            where level = 'locality' group by all"""
        )
    )
    assert revised == pytest.approx({2005: 1, 2015: 0}, abs=0.1)


@pytest.mark.real_data
def test_a_college_countys_students_do_not_age_in_place(counties):
    launch, later = counties.rows(
        """select sum(population) filter (age_start = 20), sum(population) filter (age_start = 30)
        from projection_by_age_sex
        where method = 'ensemble' and area_id = '51121' and year in (2025, 2045)
        group by year order by year"""
    )
    assert later == pytest.approx(launch, rel=0.1)
    assert later[1] < later[0] / 3


@pytest.mark.real_data
def test_a_state_has_an_interval_of_its_own(counties):
    ratios = """
        select sum(upper_bound - lower_bound) filter (level = 'region')
            / sum(upper_bound - lower_bound) filter (level = 'locality')
        from projection_intervals where method = 'ensemble' and year = 2040 and coverage = 0.8
        group by region_id having count(*) > 10
    """
    assert all(ratio != pytest.approx(1, abs=1e-6) for (ratio,) in counties.rows(ratios))


@pytest.mark.real_data
def test_very_small_areas_beat_the_baselines():
    warehouse = replay(shared("vermont"), METHODS, upto=["backtest_summary"])
    mapes = dict(
        warehouse.rows(f"select method, avg(mape) {SUMMARY} and measure = 'total' group by 1")
    )
    assert min(mapes, key=mapes.get) == "ensemble"
