"""Whether a fit's residuals are normal and of even variance: three tests, and four plots."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import stats
from statsmodels.stats.diagnostic import het_breuschpagan, het_white

from cohortcast.regression.least_squares import Fit, Floats, with_intercept

DENSITY_POINTS = 60


@dataclass(frozen=True)
class ResidualTests:
    """P-values, each small when its assumption fails."""

    shapiro_p: float
    white_p: float
    white_form: str
    breusch_pagan_p: float


@dataclass(frozen=True)
class Series:
    """The points of a plot. `observations` says whose they are, unless they trace a curve."""

    plot: str
    predictor: str | None
    observations: list[int] | None
    x: Floats
    y: Floats
    reference: Floats


def residual_tests(fit: Fit) -> ResidualTests:
    """Shapiro-Wilk, White, and the original Breusch-Pagan against the fitted values."""
    residuals, fitted = fit.results.resid, fit.results.fittedvalues
    count, size = fit.predictors.shape
    # White's statistic cannot exceed the number of observations. With too few for all the squares
    # and products, the test could never reject, so it takes the fitted values and their square.
    has_power = count > stats.chi2.isf(0.05, size * (size + 3) // 2)
    against = fit.predictors if has_power else fitted
    return ResidualTests(
        shapiro_p=stats.shapiro(residuals).pvalue,
        white_p=het_white(residuals, with_intercept(stats.zscore(against)))[1],
        white_form="full" if has_power else "fitted",
        breusch_pagan_p=het_breuschpagan(residuals, with_intercept(fitted), robust=False)[1],
    )


def plots(fit: Fit) -> Iterator[Series]:
    """Residuals against each predictor and the fitted values; their density, P-P and Q-Q."""
    residuals = fit.results.resid
    count = len(residuals)
    panels = [*zip(fit.indicators, fit.predictors.T, strict=True)]
    for name, x in [*panels, ("fitted", fit.results.fittedvalues)]:
        yield Series("residuals", name, list(range(count)), x, residuals, np.zeros(count))
    if fit.is_exact:
        return

    spread = residuals.std(ddof=1)
    grid = np.linspace(residuals.min() - spread, residuals.max() + spread, DENSITY_POINTS)
    density = stats.gaussian_kde(residuals)(grid)
    yield Series("density", None, None, grid, density, stats.norm.pdf(grid, scale=spread))

    order = np.argsort(residuals, kind="stable")
    positions = np.arange(1, count + 1) / (count + 1)
    probabilities = stats.norm.cdf(residuals[order], scale=spread)
    quantiles = stats.norm.ppf(positions, scale=spread)
    yield Series("pp", None, order.tolist(), positions, probabilities, positions)
    yield Series("qq", None, order.tolist(), quantiles, residuals[order], quantiles)
