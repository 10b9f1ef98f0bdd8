"""Ratio-correlation against Colorado's published results and the Cooper Center's choice."""

from functools import cache

import pytest
from benchmarks.ratio_correlation import virginia_as_known

from harness import replay, shared

pytestmark = pytest.mark.real_data

METHODS = ["ratio_correlation"]


@cache
def warehouse(name):
    result = replay(shared(name), METHODS)
    assert result.failed_tests == []
    return result


def published_households(name):
    path = shared(f"published/{name}_household_population.csv")
    return dict(
        warehouse(name).rows("select area_id, household_population from read_csv(?)", str(path))
    )


def test_colorado_coefficients():
    coefficients = warehouse("colorado_2000").rows(
        "select indicator, coefficient from estimate_coefficients where model = 'official'"
    )
    expected = {
        "intercept": -0.06706402,
        "births": 0.15032691,
        "school": 0.31686353,
        "vehicles": 0.39634265,
        "voters": 0.22402680,
    }
    assert dict(coefficients) == pytest.approx(expected, abs=5e-9)


def test_colorado_diagnostics():
    assert warehouse("colorado_2000").rows("""
        select
            model, n, round(r_squared, 6), round(f_statistic, 2),
            round(shapiro_p, 4), round(white_p, 4), round(breusch_pagan_p, 4)
        from estimate_models where is_selected
    """) == [("official", 63, 0.966468, 417.92, 0.7811, 0.1585, 0.0977)]


def test_colorado_raked_fitted_values():
    fitted = warehouse("colorado_2000").rows("""
        select area_id, household_population from estimate_errors
        where model = 'official' and test = 'in_sample'
    """)
    assert dict(fitted) == pytest.approx(published_households("colorado_2000"), abs=1e-6)


def test_colorado_estimates_from_its_equation():
    estimates = warehouse("colorado_2009").rows(
        "select area_id, household_population from population_estimates where level = 'locality'"
    )
    assert dict(estimates) == pytest.approx(published_households("colorado_2009"), abs=1e-6)


def test_projections_launch_from_colorados_estimates():
    assert warehouse("colorado_2009").rows("""
        select count(*), count_if(abs(base_population - population) < 1e-6 and base_date = date)
        from launches.launch_bases inner join population_estimates using (area_id)
    """) == [(65, 65)]


def test_virginias_error_at_the_next_census_from_what_was_known_before_it(tmp_path):
    shared("estimates")
    assert replay(virginia_as_known(tmp_path), METHODS, upto=["estimate_accuracy"]).rows("""
        select n, round(mape, 1), within_5_percent + above_5_percent from estimate_accuracy
        where model = 'housing_jobs' and test = 'next_census'
    """) == [(133, 4.2, 133)]
