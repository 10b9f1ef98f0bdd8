import pytest

from harness import EXAMPLE, build
from small_regions import Regions, messages, prepare

pytestmark = pytest.mark.slow

# Rates of -2%, 3% and 1% of a constant 36,000 people.
HISTORY = {2021: -720, 2022: 1080, 2023: 360}
OVERRIDES = [
    ("target", "r", 2027, "net_migration", 1000),
    ("mixed", "r", 2024, "net_migration", 1000),
    ("mixed", "r-a", 2024, "net_migration", 50),
    ("closed", "r", 2020, "migration_scale", 0),
    ("fading", "r-a", 2027, "migration_scale", 0),
    ("chosen", "r", 2030, "migration_model", "mean"),
    ("chosen", "r", 2040, "migration_model", "naive"),
    ("baseline", "other", 2024, "net_migration", 100),
    ("fading", "other", 2024, "migration_scale", 0.5),
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    data = Regions()
    data.locality("r-a", migration=HISTORY)
    data.locality("r-losing", migration=dict.fromkeys(HISTORY, -720))
    data.locality("other-boom", migration={2021: 0, 2022: 0, 2023: 18000})
    data.locality("gaps-a", migration=HISTORY)
    data.locality("gaps-none", migration={})
    data.locality("jail-a", migration={2021: 0, 2022: 500, 2023: 0})
    for year, population in [(2021, 100), (2022, 600)]:
        data.add("group_quarters", area_id="jail-a", date=f"{year}-07-01", population=population)
    # Half of those aged 10 to 14 in 2010 have left by 2020, and 500 more women of 30 to 34 came.
    data.locality(
        "residual-a", {("female", "20-24"): 500, ("male", "20-24"): 500, ("female", "40-44"): 1500}
    )
    data.census("residual-a", 2010)
    for scenario, area_id, year, measure, value in OVERRIDES:
        data.add(
            "overrides", scenario=scenario, area_id=area_id, year=year, measure=measure, value=value
        )
    return data.write(tmp_path_factory.mktemp("regions"))


@pytest.fixture(scope="module")
def warehouse(folder):
    return prepare(folder)


def models(warehouse, area_id, year):
    sql = "select model, rate from microsimulation.migration_models where area_id = ? and year = ?"
    return dict(warehouse.rows(sql, area_id, year))


def people(warehouse, scenario, area, year):
    return warehouse.value(
        """select sum(rate * household_population + persons) from microsimulation.net_migration
        where scenario = ? and ? in (area_id, region_id) and year = ?""",
        *(scenario, area, year),
    )


def test_the_four_forecasts_and_their_mean(warehouse):
    mean = 0.02 / 3
    expected = {"mean": mean, "naive": 0.01, "drift": 0.025, "reversion": 0.01 + (mean - 0.01) / 47}
    assert models(warehouse, "r-a", 2024) == pytest.approx(expected)
    assert people(warehouse, "baseline", "r-a", 2024) == pytest.approx(
        9000 * sum(expected.values())
    )
    assert warehouse.failed_tests == []


def test_drift_stays_within_the_history_and_reversion_ends_on_the_mean(warehouse):
    last = models(warehouse, "r-a", 2070)
    assert (last["drift"], last["reversion"]) == pytest.approx((0.03, last["mean"]))


def test_a_year_beyond_the_limit_is_held_to_it(warehouse):
    assert models(warehouse, "other-boom", 2023) == {"observed": 0.5}
    assert models(warehouse, "other-boom", 2024)["naive"] == 0.05
    assert "2023 was held" in messages(warehouse, "other-boom")


def test_a_jail_that_fills_is_not_household_migration(warehouse):
    assert set(models(warehouse, "jail-a", 2030).values()) == {0}


def test_a_locality_without_a_history_takes_its_regions(warehouse):
    assert models(warehouse, "gaps-none", 2030) == pytest.approx(models(warehouse, "gaps-a", 2030))
    assert "no history" in messages(warehouse, "gaps-none")


def test_losses_compound_and_gains_do_so_only_on_request(warehouse, folder):
    sql = """select area_id, rate != 0, persons != 0 from microsimulation.net_migration
        where scenario = 'baseline' and region_id = 'r' and year = 2030 order by area_id"""
    assert warehouse.rows(sql) == [("r-a", False, True), ("r-losing", True, False)]
    compounding = prepare(
        folder, ["microsimulation__net_migration"], settings={"compound_migration": True}
    )
    assert compounding.rows(sql) == [("r-a", True, False), ("r-losing", True, False)]


def test_a_regions_target_is_reached_from_the_launch_and_then_held(warehouse):
    path = [people(warehouse, "target", "r", year) for year in (2024, 2025, 2027, 2070)]
    assert path == pytest.approx([-20, 320, 1000, 1000])


def test_localities_keep_their_difference_under_a_regions_target(warehouse):
    def difference(scenario):
        return people(warehouse, scenario, "r-a", 2030) - people(
            warehouse, scenario, "r-losing", 2030
        )

    assert difference("target") == pytest.approx(difference("baseline"))


def test_a_localitys_own_target_leaves_the_rest_to_the_others(warehouse):
    assert [people(warehouse, "mixed", area, 2030) for area in ("r-a", "r-losing")] == [50, 950]


def test_a_scale_of_zero_closes_the_population(warehouse):
    sql = """select distinct rate, persons, gross_scale from microsimulation.net_migration
        where scenario = 'closed' and region_id = 'r'"""
    assert warehouse.rows(sql) == [(0, 0, 0)]
    halfway = people(warehouse, "baseline", "r-a", 2025) / 2
    assert people(warehouse, "fading", "r-a", 2025) == pytest.approx(halfway)


def test_a_chosen_model_holds_until_the_next(warehouse):
    path = [people(warehouse, "chosen", "r-a", year) for year in (2024, 2039, 2040)]
    assert path == pytest.approx([240, 240, 360])


def test_a_scenario_inherits_the_baselines_overrides(warehouse):
    assert [people(warehouse, name, "other", 2030) for name in ("chosen", "fading")] == [100, 50]


def test_residuals_are_placed_at_the_cohorts_mid_decade_age(warehouse):
    sql = "select age_start, net_migration from base.residual_migration"
    residuals = dict(warehouse.rows(sql))
    assert (residuals[15], residuals[25], residuals[35]) == pytest.approx((-100, 0, 50), abs=5)


def test_the_split_scales_arrivals_and_departures_by_one_factor(warehouse):
    ages = warehouse.frame(
        """select split.*, departure_rate * population as unscaled
        from microsimulation.migration_by_age as split
        join rates.migration_flows using (area_id, age_start)
        join (select area_id, least(age // 5 * 5, 75) as age_start, sum(population) as population
            from (select area_id, unnest(range(101)) as age, unnest(people) as population
                from rates.population_at_risk) group by all) using (area_id, age_start)
        where area_id = 'r-losing'"""
    ).set_index("age_start")
    assert (ages.arrivals - ages.departures).sum() == pytest.approx(-720)
    assert (ages.departures.idxmax(), set(ages.source)) == (20, {"model"})
    k = ages.arrivals.sum() / ages.unscaled.sum()
    assert list(ages.departures) == pytest.approx(list(ages.unscaled / k))


@pytest.mark.parametrize(
    ("model", "fault", "test"),
    [
        (
            "microsimulation__migration_by_age",
            "arrivals = arrivals + 1",
            "migration_by_age_sums_to_the_forecast",
        ),
        ("microsimulation__net_migration", "rate = 'nan'", "migration_by_age_sums_to_the_forecast"),
        ("rates__population_at_risk", "people = people || [-1]", "population_at_risk_is_finite"),
    ],
)
def test_the_data_tests_can_fail(tmp_path, model, fault, test):
    data = Regions()
    data.locality("r-a")
    corrupt = {model: f"update {model.replace('__', '.')} set {fault}"}
    assert (
        test
        in prepare(
            data.write(tmp_path), ["microsimulation__migration_by_age"], after=corrupt
        ).failed_tests
    )


def test_the_examples_marts_meet_the_high_scenario_and_agree_with_each_other():
    example = build(EXAMPLE)
    forecast = """select net_migration from migration_forecasts
        where level = 'region' and model = 'forecast' and scenario = ? and year = ?"""
    [(year, net)] = example.rows(
        "select year, sum(net_migration) from migration_by_age where level = 'region' group by year"
    )
    assert example.value(forecast, "baseline", year) == pytest.approx(net)
    target = example.value(
        """select arg_max(value, year) from inputs.input_overrides
        where scenario = 'high' and measure = 'net_migration'"""
    )
    assert example.value(forecast, "high", 2060) == pytest.approx(target)
