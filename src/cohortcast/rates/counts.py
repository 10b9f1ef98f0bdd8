"""The Poisson likelihood of counts, of which some are known only to lie in a range."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import gammaln

Floats = NDArray[np.float64]


class Likelihood(NamedTuple):
    """The log likelihood, and each cell's derivatives with respect to its log mean."""

    value: float
    score: Floats
    weight: Floats
    """Minus the second derivative."""
    weight_slope: Floats
    """Minus the third derivative."""


class Counts:
    """Counts from `lower` to `upper` inclusive. The two are equal where a count is published."""

    def __init__(self, lower: Floats, upper: Floats) -> None:
        self.lower = lower
        self.upper = upper
        self.is_exact = upper <= lower
        self._hidden = np.flatnonzero(~self.is_exact)
        width = np.ceil((upper - lower).max(initial=0))
        # One row per possible value and one column per hidden count.
        self._values = lower[self._hidden] + np.arange(width + 1)[:, None]
        self._log_factorials = np.where(
            self._values <= upper[self._hidden], gammaln(self._values + 1), np.inf
        )
        self._constant = gammaln(lower[self.is_exact] + 1).sum()

    def likelihood(self, log_mean: Floats) -> Likelihood:
        """A hidden count's derivatives are cumulants of the Poisson distribution in its range."""
        mean = np.exp(log_mean)
        score, weight, weight_slope = self.lower - mean, mean.copy(), mean.copy()
        value = (self.lower * log_mean)[self.is_exact].sum() - mean.sum() - self._constant
        if self._hidden.size:
            logs = self._values * log_mean[self._hidden] - self._log_factorials
            peak = logs.max(axis=0)
            chances = np.exp(logs - peak)
            total = chances.sum(axis=0)
            chances /= total
            expected = (chances * self._values).sum(axis=0)
            gaps = self._values - expected
            squares = chances * gaps * gaps
            value += (peak + np.log(total)).sum()
            score[self._hidden] = expected - mean[self._hidden]
            weight[self._hidden] -= squares.sum(axis=0)
            weight_slope[self._hidden] -= (squares * gaps).sum(axis=0)
        return Likelihood(float(value), score, np.maximum(weight, 0), weight_slope)

    def dispersion(self, log_mean: Floats, parameters: float) -> float:
        """Pearson's statistic per degree of freedom, at least 1.

        A hidden count contributes its expected squared residual. Cells that expect less than one
        event are left out, since a single event in one of them would swamp the sum.
        """
        mean = np.exp(log_mean)
        at_fit = self.likelihood(log_mean)
        squares = at_fit.score**2 + mean - at_fit.weight
        used = mean >= 1
        freedom = used.sum() - parameters
        return (
            max(1.0, float((squares[used] / mean[used]).sum() / freedom)) if freedom >= 1 else 1.0
        )
