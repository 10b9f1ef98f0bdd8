"""The Poisson mixed model and its windows, without dbt."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from benchmarks.simulated_window import COEFFICIENTS, DEVIATIONS, simulate
from scipy import optimize, stats

from cohortcast.rates import windows as windows_module
from cohortcast.rates.counts import Counts
from cohortcast.rates.mixed_model import ConvergenceError, fit
from cohortcast.rates.windows import fit_windows, windows


def suppressed(cells):
    events = cells.counts.lower
    counts = Counts(np.where(events < 10, 0, events), np.where(events < 10, 9, events))
    return replace(cells, counts=counts)


@pytest.mark.parametrize("hide", [lambda cells: cells, suppressed], ids=["published", "suppressed"])
def test_known_parameters_are_recovered(hide):
    window = simulate(localities=150, groups=100)
    model = fit(hide(window.cells))
    assert (np.abs(model.coefficients - COEFFICIENTS) < 3 * model.standard_errors).all()
    assert (model.standard_errors < [0.25, 0.002, 0.02]).all()
    assert np.sqrt(model.variances) == pytest.approx(DEVIATIONS, rel=0.2)
    assert np.abs(model.log_mean - window.log_mean).mean() < 0.02


def test_suppression_leaves_small_areas_unbiased_where_zeros_do_not():
    window = simulate()
    hidden = suppressed(window.cells)
    zeros = replace(hidden, counts=Counts(hidden.counts.lower, hidden.counts.lower))
    small = window.cells.exposure < np.quantile(window.cells.exposure, 0.2)
    assert (~hidden.counts.is_exact[small]).mean() > 0.7
    assert abs((fit(hidden).log_mean - window.log_mean)[small].mean()) < 0.03
    assert (fit(zeros).log_mean - window.log_mean)[small].mean() < -0.15


@pytest.mark.parametrize("mean", [0.01, 3.0, 40.0])
def test_a_range_has_the_likelihood_of_its_values_together(mean):
    counts = Counts(np.array([2.0]), np.array([11.0]))
    step = 1e-4
    below, at, above = (counts.likelihood(np.log([mean]) + h) for h in (-step, 0, step))
    assert at.value == pytest.approx(np.log(stats.poisson.pmf(np.arange(2, 12), mean).sum()))
    assert at.score == pytest.approx((above.value - below.value) / (2 * step), rel=1e-4)
    assert at.weight == pytest.approx((below.score - above.score) / (2 * step), rel=1e-4)
    assert at.weight_slope == pytest.approx((above.weight - below.weight) / (2 * step), rel=1e-4)


def test_the_fit_maximizes_a_laplace_likelihood_written_out_in_full():
    cells = suppressed(simulate(localities=8, groups=6, seed=3).cells)
    localities, groups = np.eye(8)[cells.locality], np.eye(6)[cells.group]
    time = cells.time[:, None]
    design = np.hstack([localities, localities * time, groups, groups * time])

    def deviance(parameters):
        offset = np.log(cells.exposure) + cells.fixed @ parameters[:3]
        scaled = design * np.repeat(parameters[3:], [8, 8, 6, 6])
        effects = np.linalg.lstsq(scaled, model.log_mean - offset)[0]
        for _ in range(8):
            at = cells.counts.likelihood(offset + scaled @ effects)
            hessian = scaled.T * at.weight @ scaled + np.eye(28)
            effects += np.linalg.solve(hessian, at.score @ scaled - effects)
        return effects @ effects + np.linalg.slogdet(hessian)[1] - 2 * at.value

    model = fit(cells)
    found = np.concatenate([model.coefficients, np.sqrt(model.variances)])
    best = optimize.minimize(deviance, found * 1.02, method="BFGS")
    assert deviance(found) == pytest.approx(best.fun, abs=1e-4)


def test_dispersion_is_measured_and_is_not_mistaken_for_local_trends():
    window = simulate()
    tripled = 3.0 * np.random.default_rng(0).poisson(np.exp(window.log_mean) / 3)
    cells = replace(window.cells, counts=Counts(tripled, tripled))
    model = fit(cells)
    dispersion = cells.counts.dispersion(model.log_mean, model.effective_parameters)
    assert dispersion == pytest.approx(3, rel=0.1)
    assert fit(cells, dispersion).variances[1] < model.variances[1]


def test_a_search_cut_short_says_so():
    with pytest.raises(ConvergenceError, match="2 iterations"):
        fit(simulate(8, 6).cells, max_iterations=2)


def chain(years=range(2010, 2017), rate=lambda place: 0.01):
    """Twelve localities in a row, with counts exactly at their means. The fourth has none."""
    names = [f"a{place:02}" for place in range(12)]
    panel = pd.DataFrame(
        {"area_id": name, "year": year, "age_start": age, "events_min": round(1e5 * rate(p) * age)}
        for p, name in enumerate(names)
        for year in years
        for age in (1, 2, 4)
        if p != 3
    )
    panel = panel.assign(region_id="r", measure="deaths", fitted_to="localities", sex=None)
    panel = panel.assign(age_end=panel.age_start, events_max=panel.events_min, exposure=1e5)
    panel = panel.assign(first_year=panel.year, mid_year=panel.year)
    areas = pd.DataFrame({"region_id": "r", "level": "locality", "area_id": [*names, "island"]})
    borders = pd.DataFrame(
        {"area_id": names[:-1] + names[1:], "neighbor_id": names[1:] + names[:-1]}
    )
    return panel, areas, borders, pd.DataFrame(columns=["area_id", "year", "term", "value"])


def terms_of(*tables):
    return fit_windows(windows(*tables), overdispersion=True).to_pandas()


def test_a_locality_without_counts_borrows_from_its_neighbors():
    terms = terms_of(*chain(rate=lambda place: 0.02 if place < 6 else 0.01))
    levels = terms.query("kind == 'area' and year == 2015").set_index("area_id").estimate
    assert levels["a03"] == pytest.approx(levels["a02"], abs=0.05)
    assert levels["a10"] + 0.2 < levels["island"] < levels["a02"] - 0.2


def test_covariates_are_estimated_and_a_repeated_one_is_left_out():
    panel, areas, borders, _ = chain(rate=lambda place: 0.01 * np.exp(0.2 * (place % 3)))
    covariates = pd.DataFrame(
        {"area_id": f"a{place:02}", "year": year, "term": term, "value": float(place % 3)}
        for place in range(12)
        for year in range(2010, 2017)
        for term in ("covariate:a", "covariate:b")
    )
    terms = terms_of(panel, areas, borders, covariates).query("year == 2015")
    estimates = terms.query("kind == 'coefficient'").set_index("term").estimate
    assert estimates["covariate:a"] == pytest.approx(0.2, abs=0.001)
    assert "covariate:b" not in estimates
    assert estimates["sd_locality"] == 0


def test_a_window_of_under_three_years_has_no_slopes():
    fits = terms_of(*chain(years=[2000, 2010, 2011, 2012])).query("kind == 'fit'")
    assert dict(zip(fits.year, fits.term, strict=True)) == {
        2000: "no slopes",
        2010: "no slopes",
        2011: "converged",
        2012: "converged",
    }


@pytest.mark.parametrize(("most_terms", "status"), [(1, "simplified"), (0, "failed")])
def test_a_fit_that_does_not_converge_falls_back(monkeypatch, most_terms, status):
    def hurried(cells, dispersion=1.0):
        return fit(cells, dispersion, 1 if cells.fixed.shape[1] > most_terms else 200)

    monkeypatch.setattr(windows_module, "fit", hurried)
    terms = terms_of(*chain()).query("year == 2015")
    assert terms.query("kind == 'fit'").term.tolist() == [status]
    assert terms.query("kind == 'area'").slope.tolist() == [0.0] * 13 * most_terms
