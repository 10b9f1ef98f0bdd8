"""The regression library: degenerate fits, White's test in small samples, and the plots."""

import numpy as np
import pyarrow as pa
import pytest
from scipy import stats

from cohortcast.regression import diagnostics, least_squares
from cohortcast.regression.table import fit_samples


def noisy_fit(count, size, noise=lambda predictors: 0.01, seed=1):
    random = np.random.RandomState(seed)
    predictors = random.normal(1, 0.1, (count, size))
    response = predictors.mean(axis=1) + random.normal(0, noise(predictors), count)
    return least_squares.fit("abcdefg"[:size], predictors, response)


def test_an_exact_fit_has_coefficients_and_no_tests():
    ratios = [0.9, 0.95, 1.0, 1.2, 1.3]
    sample = {
        **{"region_id": "r", "model": "m", "period": "last", "indicators": ["housing"]},
        "area_ids": list("abcde"),
        "responses": [0.25 + 0.75 * ratio for ratio in ratios],
        "predictors": [[ratio] for ratio in ratios],
    }
    [fit] = fit_samples(pa.Table.from_pylist([sample])).to_pylist()
    assert [term["coefficient"] for term in fit["coefficients"]] == pytest.approx([0.25, 0.75])
    assert (fit["r_squared"], fit["f_statistic"], fit["shapiro_p"]) == (1, None, None)


def test_a_coefficient_that_rests_on_one_locality_is_refused():
    predictors = np.array([[1, 1, 1, 1, 1.4]]).T
    with pytest.raises(least_squares.CannotFitError, match="all localities but one"):
        least_squares.fit(["jobs"], predictors, np.array([1, 1.1, 0.9, 1, 1.2]))


def test_whites_test_keeps_its_power_with_few_localities():
    assert diagnostics.residual_tests(noisy_fit(60, 5)).white_form == "full"
    assert diagnostics.residual_tests(noisy_fit(30, 6)).white_form == "fitted"

    def share_rejected(noise):
        fits = [noisy_fit(30, 6, noise, seed) for seed in range(100)]
        return np.mean([diagnostics.residual_tests(fit).white_p < 0.05 for fit in fits])

    # The full form, with 27 terms for 30 localities, would never reject.
    assert share_rejected(lambda x: 0.003 * np.exp(25 * (x.mean(axis=1) - 1))) > 0.5
    assert share_rejected(lambda x: 0.003) < 0.1


def test_plots_of_normal_residuals_follow_their_references():
    fit = noisy_fit(2000, 2)
    plots = {series.predictor or series.plot: series for series in diagnostics.plots(fit)}
    assert list(plots) == ["a", "b", "fitted", "density", "pp", "qq"]
    assert plots["b"].x.tolist() == fit.predictors[:, 1].tolist()
    assert np.trapezoid(plots["density"].y, plots["density"].x) == pytest.approx(1, abs=1e-3)
    assert plots["pp"].y == pytest.approx(plots["pp"].reference, abs=0.03)
    assert stats.linregress(plots["qq"].x, plots["qq"].y).slope == pytest.approx(1, abs=0.01)
    assert fit.results.resid[plots["qq"].observations].tolist() == sorted(fit.results.resid)
