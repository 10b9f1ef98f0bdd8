"""Ordinary least squares with an intercept, refusing data that cannot support it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from statsmodels.regression.linear_model import OLS, RegressionResults

Floats = NDArray[np.float64]

# Double ratios lie near one, so a difference this small is only the error of arithmetic.
NEGLIGIBLE = 1e-9


class CannotFitError(ValueError):
    """The data cannot give the coefficients. The message says why, in a user's terms."""


@dataclass(frozen=True)
class Fit:
    """A regression, and what it predicts for each observation when fitted without it."""

    indicators: Sequence[str]
    predictors: Floats
    results: RegressionResults
    left_out_predictions: Floats

    @property
    def is_exact(self) -> bool:
        """Whether there are no residuals to test."""
        return bool(np.abs(self.results.resid).max() < NEGLIGIBLE)


def with_intercept(columns: Floats) -> Floats:
    """The design matrix."""
    return np.column_stack([np.ones(len(columns)), columns])


def _check_independence(indicators: Sequence[str], predictors: Floats) -> None:
    _, spreads, directions = np.linalg.svd(predictors - predictors.mean(0), full_matrices=False)
    if spreads[-1] > NEGLIGIBLE * max(spreads[0], 1):
        return
    involved = [name for name, w in zip(indicators, directions[-1], strict=True) if abs(w) > 1e-4]
    if len(involved) == 1:
        raise CannotFitError(
            f"no locality's share of {involved[0]} changes, so it is collinear with the intercept"
        )
    raise CannotFitError(f"{' and '.join(involved)} are collinear; leave one of them out")


def fit(indicators: Sequence[str], predictors: Floats, response: Floats) -> Fit:
    """Regress the response on the predictors, which have a column for each indicator."""
    # The intercept takes one, leaving a locality out another, and one must remain for the error.
    needed = len(indicators) + 3
    if len(response) < needed:
        raise CannotFitError(
            f"too few localities: the fit needs {needed} with complete data, "
            f"and has {len(response)}"
        )
    _check_independence(indicators, predictors)
    results = OLS(response, with_intercept(predictors), hasconst=True).fit()
    leverage = results.get_influence().hat_matrix_diag
    if leverage.max() > 1 - NEGLIGIBLE:
        raise CannotFitError("the indicators are collinear in all localities but one")
    return Fit(indicators, predictors, results, response - results.resid / (1 - leverage))
