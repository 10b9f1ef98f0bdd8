"""The forecast and the ensemble's ages on real places, read as a demographer would."""

import re

import numpy as np
import pytest
from benchmarks import forecast_accuracy as accuracy

from harness import ROOT, copy_dataset, replay, shared

pytestmark = pytest.mark.real_data

METHODS = ["ensemble", "forecast"]
STATES = ["51", "50", "40"]
COLLEGE_TOWNS = ["51678", "51121", "51660", "51830"]


@pytest.fixture(scope="module")
def states():
    settings = {"regions": STATES, "backtests": False, "horizon_year": 2050}
    upto = [
        "forecast_by_age",
        "forecast_assumptions",
        "components_of_change",
        "projection_intervals",
        "review_flags",
    ]
    return replay(shared("census"), METHODS, settings, upto)


def test_three_states_pass_every_data_test(states):
    assert states.failed_tests == []


@pytest.mark.parametrize("state", STATES)
def test_the_first_years_events_continue_the_observed(states, state):
    events = "select sum(births), sum(deaths) from {} where level = 'locality' and region_id = ?"
    [observed] = states.rows(events.format("inputs.input_components") + " and year = 2024", state)
    [projected] = states.rows(events.format("components_of_change") + " and year = 2025", state)
    assert projected == pytest.approx(observed, rel=0.05)


@pytest.mark.parametrize("town", COLLEGE_TOWNS)
def test_college_towns_stay_as_young_against_their_state(states, town):
    """Students follow the state's young adults, whose share falls."""
    sql = """select sum(population) filter (age between 15 and 24) / sum(population) as share
        from forecast_by_age where area_id = ? group by year order by year"""
    ratios = states.frame(sql, town).share / states.frame(sql, "51").share
    assert list(ratios) == pytest.approx([ratios[0]] * 27, rel=0.12)


def test_every_countys_rates_are_plausible(states):
    assert (
        states.rows(
            """select area_name, year, tfr, life_expectancy from forecast_assumptions
        where not (tfr between 0.6 and 2.9 and life_expectancy between 65 and 90)"""
        )
        == []
    )


@pytest.mark.parametrize("state", STATES)
def test_a_states_single_ages_show_no_five_year_steps(states, state):
    sql = "select sum(population) as n from forecast_by_age where area_id = ? and year = 2050"
    steps = np.abs(np.diff(np.log(states.frame(f"{sql} group by age order by age", state).n)))
    ages = np.arange(25, 75)
    assert steps[ages[ages % 5 == 4]].mean() < 1.5 * steps[ages[ages % 5 != 4]].mean()
    assert steps[ages].max() < 0.1


def test_virginias_interval_for_2030_is_of_use(states):
    [(lower, upper)] = states.rows(
        """select lower_bound / population, upper_bound / population from projection_intervals
        where method = 'forecast' and area_id = '51' and year = 2030 and coverage = 0.8"""
    )
    summed = states.value(
        """select sum(upper_bound) / sum(population) from projection_intervals
        where method = 'forecast' and region_id = '51' and level = 'locality' and year = 2030
            and coverage = 0.8"""
    )
    assert 0.95 < lower < 1 < upper < min(1.05, 1 + 0.85 * (summed - 1))


def test_an_assumed_gain_in_life_expectancy_is_named_as_its_source(states):
    sources = states.rows("select distinct life_expectancy_source from forecast_assumptions")
    assert sources == [("mortality_improvement",)]


def test_few_localities_are_flagged_and_each_flag_says_what_to_change(states):
    flagged = dict(
        states.rows("select region_id, count(distinct area_id) from review_flags group by 1")
    )
    assert 5 <= flagged["51"] <= 14 and flagged.get("50", 0) <= 2 and flagged["40"] <= 8
    assert states.rows("from review_flags where change_in not in message") == []


def test_the_walk_through_gives_the_figures_on_its_page(tmp_path):
    page = (ROOT / "docs" / "steering.md").read_text()
    tables = dict(re.findall(r"`virginia/(\w+)\.csv`[^`]*```csv\n(.+?)```", page, re.DOTALL))
    assert set(tables) == {"controls", "overrides", "planned_changes"}
    data = copy_dataset(shared("census"), tmp_path, **tables)
    settings = {"regions": ["51"], "backtests": False, "horizon_year": 2040}
    built = replay(data, METHODS, settings, ["rounded_totals", "input_areas"])
    assert built.failed_tests == []
    built.rows(
        "create view projection_totals as"
        " from results.rounded_totals join inputs.input_areas using (area_id)"
    )
    [query] = re.findall(r"```sql\n(.+?)```", page, re.DOTALL)
    shown = re.findall(r"^\| (.+) \| (.+) \| (\d+) \| (\d+) \|$", page, re.MULTILINE)[1:]
    assert [tuple(map(str, row)) for row in built.rows(query)] == shown


def test_new_yorks_races_from_2010(tmp_path):
    shared("census"), shared(accuracy.NEW_YORK)
    data = accuracy.with_census(tmp_path, accuracy.NEW_YORK)
    new_york = replay(data, METHODS, accuracy.FROM_2010 | {"regions": ["36"]}, ["forecast_by_race"])
    assert new_york.failed_tests == []
    assert accuracy.misplaced_races(new_york.connection) <= 1.84


def test_the_nations_asian_share_goes_on_rising(tmp_path):
    shared("national_detail")
    nation = replay(accuracy.national_races(tmp_path), METHODS, upto=["forecast_by_race"])
    shares = nation.frame(
        """select sum(population) filter (race = 'asian') / sum(population) as share
        from forecast_by_race where area_id = 'us' group by year order by year"""
    ).share
    assert shares.is_monotonic_increasing and 0.08 < shares[26] < 0.09


def test_centenarians_start_near_the_number_that_the_death_rates_lead_to(states):
    sql = "select sum(population) from forecast_by_age where age = 100 and level = 'region'"
    start, later = (states.value(f"{sql} and year = ?", year) for year in (2024, 2030))
    assert start < later < 1.6 * start


def test_vermonts_towns_have_a_forecast():
    towns = replay(shared("vermont"), METHODS, {"horizon_year": 2030}, ["forecast_assumptions"])
    assert towns.failed_tests == []
    [(areas, lowest, highest)] = towns.rows(
        "select count(distinct area_id), min(tfr), max(tfr) from forecast_assumptions"
    )
    assert areas == 123
    assert 0.6 < lowest < highest < 2.9


def test_floridas_estimates_of_ages_do_no_harm(tmp_path):
    data = copy_dataset(shared("us_counties"), tmp_path)
    florida = shared("census_more/co-est00int-alldata-12.csv")
    (data / florida.name).symlink_to(florida)
    given = replay(data, METHODS, {"regions": ["12"]}, ["input_age_groups"])
    groups = "select area_id, age_start, sum(population) as n from {} group by all"
    counted = given.frame(groups.format("inputs.input_age_groups where date = '2010-04-01'"))

    def error(change):
        settings = {"regions": ["12"], "as_of": "2004-07-01", "horizon_year": 2010}
        built = replay(data, METHODS, settings, ["ensemble__ages"], {"input_ages": change})
        projected = built.frame(groups.format("ensemble.ages where year = 2010"))
        both = projected.merge(counted, on=["area_id", "age_start"])
        return 100 * (both.n_x / both.n_y - 1).abs().median()

    with_them = error("select 1")
    without = error("delete from inputs.input_ages where basis = 'estimate'")
    print(f"Florida: {with_them:.2f} with the estimates, {without:.2f} without")
    assert with_them < without
