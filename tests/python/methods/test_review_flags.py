"""Each kind of flag, raised by one invented locality among quiet ones."""

import pytest

from harness import replay, write_dataset
from small_regions import Regions

pytestmark = pytest.mark.slow

METHODS = ["ensemble", "forecast"]
STILL = dict.fromkeys(range(2011, 2021), 0)
SIGNS = {
    "migration": "update inputs.input_components set net_migration = 900 where area_id = 'r-1'",
    "backtest_miss": "update backtests.backtest_totals set projected = 1.3 * actual,"
    " percent_error = 30 where area_id = 'r-3'",
    "methods_disagree": "update results.method_totals set population = 2 * population"
    " where area_id = 'r-4' and method = 'ensemble' and launch_id = 'current'",
}


@pytest.fixture(scope="module")
def signs(tmp_path_factory):
    data = Regions()
    for number in range(6):
        data.locality(f"r-{number}", censuses=(2000, 2010, 2020), migration=STILL)
        data.total(f"r-{number}", 2023, 42_000 if number == 2 else 36_000, "estimate")
    for date, people in {"2020-04-01": 100, "2023-07-01": 3000}.items():
        data.add("group_quarters", area_id="r-5", date=date, population=people)
    after = dict(
        zip(("input_components", "backtest_totals", "method_totals"), SIGNS.values(), strict=True)
    )
    folder = data.write(tmp_path_factory.mktemp("flags"))
    return replay(folder, METHODS, {"horizon_year": 2033}, ["review__flags"], after)


@pytest.mark.parametrize(
    ("area_id", "flag", "said"),
    [
        (
            "r-1",
            "migration",
            "against 900 since 2011. If you expect other migration, add a row of net_migration",
        ),
        ("r-2", "trend_break", "The estimates changed by 1,848 a year"),
        ("r-3", "backtest_miss", "From 2010, the forecast missed the count of 2020 by +30%"),
        ("r-4", "methods_disagree", "For 2033, forecast gives 3"),
        ("r-5", "group_quarters", "from 100 in 2020 to 3,000 in 2023"),
    ],
)
def test_a_sign_is_raised_with_its_figures(signs, area_id, flag, said):
    sql = "select message from review.signs where area_id = ? and flag = ? and oddness > 1"
    assert said in signs.value(sql, area_id, flag)


def test_a_quiet_locality_has_none_and_only_the_oddest_is_listed(signs):
    assert signs.value("select max(oddness) from review.signs where area_id = 'r-0'") < 1
    oddest = signs.value("select arg_max(area_id, oddness) from review.signs")
    assert signs.rows("select distinct area_id from review.flags") == [(oddest,)]


def test_where_the_ensemble_ties_with_the_forecast_a_sign_names_the_forecast(signs):
    sql = "select area_id from review.signs where contains(message, 'ensemble')"
    assert signs.rows(sql) == [("r-4",)]


def test_a_flag_by_age_is_raised_and_no_flag_repeats_advice_that_was_taken(tmp_path):
    def flags(**tables):
        folder = write_dataset(tmp_path, **tables)
        built = replay(folder, METHODS, {"horizon_year": 2030}, ["review__flags"])
        return dict(built.rows("select flag, message from review.flags where area_id = 'r-0'"))

    data = Regions()
    for number in range(6):
        data.locality(f"r-{number}", censuses=(2010,), migration={})
        fled = {
            (sex, f"{age}-{age + 4}"): 200 for sex in ("female", "male") for age in (70, 75, 80)
        }
        data.census(f"r-{number}", 2020, fled if number == 0 else {})
    data.total("r-0", 2023, 40_000, "estimate")
    data.write(tmp_path)
    raised = flags()
    assert raised["migration_by_age"].startswith("At ages 65 and over, net migration is -")
    assert "trend_break" in raised
    assert set(flags(controls="area_id,year,population\nr-0,2030,41000")) == {"migration_by_age"}
    assert (
        flags(
            overrides="scenario,area_id,year,measure,value,age\nbaseline,r-0,2030,migration_scale,1,65+"
        )
        == {}
    )
