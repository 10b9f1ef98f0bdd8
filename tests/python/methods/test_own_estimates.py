"""From the office's own estimates to the launch, on the example."""

import pandas as pd
import pytest

from harness import EXAMPLE, copy_dataset, replay

pytestmark = pytest.mark.slow

INDICATORS = pd.read_csv(EXAMPLE / "indicators.csv", dtype=str)
ESTIMATES = "select area_id, population from ratio_correlation.estimates where year = ?"
LAUNCH = "select area_id, base_population from launches.launch_bases where level = 'locality'"


def built(folder, upto, settings=None, **tables):
    data = copy_dataset(EXAMPLE, folder, **{"fixed_estimates": None} | tables)
    warehouse = replay(data, ["forecast"], {"backtests": False} | (settings or {}), upto)
    assert warehouse.failed_tests == []
    return warehouse


def test_the_offices_estimates_are_the_launch_only_when_asked(tmp_path):
    given = built(tmp_path / "a", ["launch_bases"])
    own = built(tmp_path / "b", ["launch_bases"], {"launch_from": "ratio_correlation"})
    assert dict(own.rows(LAUNCH)) == dict(own.rows(ESTIMATES, 2024)) != dict(given.rows(LAUNCH))


def test_a_later_given_year_keeps_the_offices_last_difference(tmp_path):
    earlier = INDICATORS[INDICATORS.year < "2024"].to_dict("records")
    own = built(
        tmp_path, ["launch_bases"], {"launch_from": "ratio_correlation"}, indicators=earlier
    )
    last = own.value("select max(year) from ratio_correlation.estimates")
    given = dict(
        own.rows("select year(date), population from inputs.input_totals where area_id = '99001'")
    )
    assert last < 2024
    assert dict(own.rows(LAUNCH))["99001"] == pytest.approx(
        dict(own.rows(ESTIMATES, last))["99001"] + given[2024] - given[last]
    )


def test_a_fixed_estimate_holds_and_lasts_and_the_rest_are_raked_again(tmp_path):
    fixed = "area_id,year,population\n99031,2023,20000\n99031,2035,1\n99001,2022,9999999"
    step = ["ratio_correlation__unused_rows"]
    before, after = built(tmp_path / "a", step), built(tmp_path / "b", step, fixed_estimates=fixed)
    ratios = {
        year: pd.Series(dict(after.rows(ESTIMATES, year)))
        / pd.Series(dict(before.rows(ESTIMATES, year)))
        for year in (2022, 2023, 2024)
    }
    assert dict(after.rows(ESTIMATES, 2023))["99031"] == pytest.approx(20000)
    assert list(ratios[2022]) == pytest.approx([1] * 20)
    assert (ratios[2023].drop("99031") < 1).all()
    assert ratios[2024]["99031"] == pytest.approx(ratios[2023]["99031"], abs=0.005)
    assert after.rows('select "row" from ratio_correlation.unused_rows order by 1') == [(3,), (4,)]


def test_a_towns_share_moves_with_its_share_of_the_homes(tmp_path):
    county = (
        INDICATORS.query("area_id == '99001' and indicator == 'housing'").set_index("year").value
    )
    homes = [
        {
            "area_id": "9910000",
            "year": year,
            "indicator": "housing",
            "value": share * float(county[year]),
        }
        for year, share in [("2020", 0.3), ("2024", 0.33)]
    ]
    warehouse = built(
        tmp_path, ["base__place_shares"], indicators=INDICATORS.to_dict("records") + homes
    )
    [(year, share)] = warehouse.rows(
        "select year(date), share from base.place_shares where area_id = '9910000'"
    )
    assert (year, share) == (2024, pytest.approx(0.29 * 1.1, abs=1e-4))
