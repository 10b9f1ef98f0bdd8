"""A Poisson model with crossed random intercepts and time slopes, by Laplace's approximation.

    log E[count] = log exposure + X b + (u[locality] + c[locality] t) + (v[group] + d[group] t)

A locality's two effects meet no other locality's, so they are eliminated as 2 x 2 blocks and the
only dense system has the size of the groups. The work grows linearly with the localities.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from cohortcast.rates.counts import Counts, Floats, Likelihood

TERMS = ("locality", "locality_trend", "group", "group_trend")
# Stands for zero: an effect of this variance moves no rate by a thousandth of a percent.
ZERO_VARIANCE = 1e-12
TOLERANCE = 1e-6
MAX_ITERATIONS = 200


class ConvergenceError(ArithmeticError):
    """The likelihood has no maximum, or the search did not reach it."""


@dataclass(frozen=True)
class Cells:
    """The observations. `fixed` has a row per cell, and its first column is the intercept."""

    counts: Counts
    exposure: Floats
    locality: NDArray[np.intp]
    group: NDArray[np.intp]
    time: Floats
    fixed: Floats


@dataclass(frozen=True)
class Fit:
    """Effects have a row per locality or group: its intercept, then its slope."""

    coefficients: Floats
    standard_errors: Floats
    locality_effects: Floats
    group_effects: Floats
    variances: Floats
    """In the order of TERMS; exactly zero on the boundary."""
    log_mean: Floats
    effective_parameters: float


class _Design:
    """Products with the design matrix, whose columns are localities, groups, then fixed terms."""

    def __init__(self, cells: Cells) -> None:
        self.cells = cells
        self.localities = int(cells.locality.max()) + 1
        self.groups = int(cells.group.max()) + 1
        self.pair = cells.locality * self.groups + cells.group
        self.local = 2 * self.localities
        self.random = self.local + 2 * self.groups
        self.term = np.concatenate([np.tile([0, 1], self.localities), np.tile([2, 3], self.groups)])

    def times(self, parameters: Floats) -> Floats:
        cells = self.cells
        pairs = (
            parameters[: self.local].reshape(-1, 1, 2)
            + parameters[self.local : self.random].reshape(1, -1, 2)
        ).reshape(-1, 2)
        random = pairs[:, 0][self.pair] + pairs[:, 1][self.pair] * cells.time
        return np.asarray(random + cells.fixed @ parameters[self.random :])

    def pair_sums(self, values: Floats, powers: int) -> Floats:
        """Sums of values x time ** k, indexed by locality, group and k."""
        sums = []
        for _ in range(powers):
            sums.append(np.bincount(self.pair, values, self.localities * self.groups))
            values = values * self.cells.time
        return np.stack(sums, axis=-1).reshape(self.localities, self.groups, powers).astype(float)

    def transposed_times(self, values: Floats) -> Floats:
        sums = self.pair_sums(values, 2)
        return np.concatenate(
            [sums.sum(axis=1).ravel(), sums.sum(axis=0).ravel(), values @ self.cells.fixed]
        )


class _Curvature:
    """The penalized Hessian, with the localities eliminated."""

    def __init__(self, design: _Design, weight: Floats, variances: Floats) -> None:
        self.design = design
        localities, groups, local = design.localities, design.groups, design.local
        self.shared = shared = 2 * groups
        blocks = design.pair_sums(weight, 3)[:, :, [[0, 1], [1, 2]]]
        fixed = np.column_stack([design.transposed_times(weight * x) for x in design.cells.fixed.T])

        self.local_inverse = np.linalg.inv(blocks.sum(axis=1) + np.diag(1 / variances[:2]))
        cross = np.hstack([blocks.transpose(0, 2, 1, 3).reshape(local, shared), fixed[:local]])
        self.gain = (self.local_inverse @ cross.reshape(localities, 2, -1)).reshape(local, -1)

        dense = np.zeros((cross.shape[1],) * 2)
        rows = np.arange(shared).reshape(groups, 2)
        dense[rows[:, :, None], rows[:, None, :]] = blocks.sum(axis=0) + np.diag(1 / variances[2:])
        dense[:, shared:] = fixed[local:]
        dense[shared:, :] = fixed[local:].T
        self.schur = dense - cross.T @ self.gain
        self.group_covariance = np.linalg.inv(self.schur[:shared, :shared])

    def solve(self, vector: Floats) -> Floats:
        """Solve for every parameter, or for the random effects if `vector` holds only those."""
        local, rest = np.split(vector, [self.design.local])
        gain = self.gain[:, : rest.size]
        dense = np.linalg.solve(self.schur[: rest.size, : rest.size], rest - local @ gain)
        own = (self.local_inverse @ local.reshape(-1, 2, 1)).ravel()
        return np.concatenate([own - gain @ dense, dense])

    def conditional_variances(self) -> tuple[Floats, Floats]:
        """Given the fixed terms: the variance of each random effect, and of each log mean."""
        design, time = self.design, self.design.cells.time
        gain = self.gain[:, : self.shared].reshape(design.localities, 2, -1)
        cross = -gain @ self.group_covariance
        local = self.local_inverse - cross @ gain.transpose(0, 2, 1)
        group = np.einsum("jajb->jab", self.group_covariance.reshape(design.groups, 2, -1, 2))
        between = cross.reshape(design.localities, 2, -1, 2).transpose(0, 2, 1, 3)
        pairs = (local[:, None] + group[None] + 2 * between).reshape(-1, 4).T
        of_cells = pairs[0][design.pair] + time * (
            (pairs[1] + pairs[2])[design.pair] + time * pairs[3][design.pair]
        )
        of_effects = np.einsum("iaa->ia", np.concatenate([local, group])).ravel()
        return of_effects, of_cells


class _Search:
    """Alternates a Newton step on the effects with a scoring step on their variances."""

    def __init__(self, cells: Cells, dispersion: float) -> None:
        self.cells, self.dispersion = cells, dispersion
        self.design = design = _Design(cells)
        self.offset = np.log(cells.exposure)
        has_slopes = bool(np.ptp(cells.time) > 0)
        has_several = [design.localities > 1, design.groups > 1]
        self.is_free = np.outer(has_several, [True, has_slopes]).ravel()
        self.variances = np.where(self.is_free, [0.05, 1e-4, 2.0, 1e-4], ZERO_VARIANCE)
        self.damping, self.last_change = np.ones(4), np.zeros(4)

        # Rates span four orders of magnitude over ages, so each group starts from its own.
        events = np.bincount(cells.group, (cells.counts.lower * 3 + cells.counts.upper) / 4)
        log_rates = np.log((events + 0.5) / np.bincount(cells.group, cells.exposure))
        self.parameters = np.zeros(design.random + cells.fixed.shape[1])
        self.parameters[design.random] = log_rates.mean()
        self.parameters[design.local : design.random : 2] = log_rates - log_rates.mean()
        self.log_mean = self.offset + design.times(self.parameters)
        self.likelihood = cells.counts.likelihood(self.log_mean)

    def _penalized(self, likelihood: Likelihood, parameters: Floats, tilt: Floats) -> float:
        effects, fixed = np.split(parameters, [self.design.random])
        penalty = (effects**2 / self.variances[self.design.term]).sum() / 2
        return float(likelihood.value / self.dispersion - penalty - tilt @ fixed)

    def move_effects(self, curvature: _Curvature, tilt: Floats) -> float:
        """`tilt` is the slope of half the log determinant in the fixed terms."""
        design = self.design
        gradient = design.transposed_times(self.likelihood.score) / self.dispersion
        gradient -= np.concatenate(
            [self.parameters[: design.random] / self.variances[design.term], tilt]
        )
        step = curvature.solve(gradient)
        shift = design.times(step)
        distance = float(np.abs(shift).max())
        before = self._penalized(self.likelihood, self.parameters, tilt)
        for length in 0.5 ** np.arange(30) / max(1.0, distance / 3):
            parameters, log_mean = self.parameters + length * step, self.log_mean + length * shift
            likelihood = self.cells.counts.likelihood(log_mean)
            # Rounding in the sum hides the gain of a very short step.
            if distance < 1e-3 or self._penalized(likelihood, parameters, tilt) >= before:
                self.parameters, self.log_mean, self.likelihood = parameters, log_mean, likelihood
                return distance
        raise ConvergenceError("no step improves the likelihood")

    def move_variances(self, conditional: Floats, pull: Floats) -> float:
        """`pull` carries the log determinant's dependence on the effects through the weights."""
        term = self.design.term
        effects, prior = self.parameters[: term.size], self.variances[term]
        learned = 1 - conditional / prior
        score = np.bincount(term, effects * (effects - pull) / prior - learned)
        information = np.maximum(np.bincount(term, learned**2), 1e-300)
        change = np.where(self.is_free, np.clip(score / information, -0.99, 10), 0)
        overshot = change * self.last_change < 0
        self.damping = np.where(overshot, self.damping / 2, np.minimum(1, self.damping * 1.5))
        self.last_change = change
        variances = np.maximum(self.variances * (1 + self.damping * change), ZERO_VARIANCE)
        distance = float(np.abs(np.sqrt(variances) - np.sqrt(self.variances)).max())
        self.variances = variances
        return distance

    def run(self, max_iterations: int) -> Fit:
        design = self.design
        tilt = np.zeros(self.cells.fixed.shape[1])
        for _ in range(max_iterations):
            curvature = _Curvature(design, self.likelihood.weight / self.dispersion, self.variances)
            distance = self.move_effects(curvature, tilt)
            if distance > 0.3:
                continue  # The variances' score holds only near the mode.
            conditional, leverage = curvature.conditional_variances()
            bend = leverage * self.likelihood.weight_slope / self.dispersion
            pull = curvature.solve(design.transposed_times(bend)[: design.random])
            absorbed = design.times(np.concatenate([pull, np.zeros_like(tilt)]))
            absorbed *= self.likelihood.weight / self.dispersion
            tilt = (bend - absorbed) @ self.cells.fixed / 2
            learned = float((1 - conditional / self.variances[design.term]).sum())
            if max(distance, self.move_variances(conditional, pull)) < TOLERANCE:
                return self._result(curvature, learned)
        raise ConvergenceError(f"no convergence in {max_iterations} iterations")

    def _result(self, curvature: _Curvature, learned: float) -> Fit:
        local, group, fixed = np.split(self.parameters, [self.design.local, self.design.random])
        return Fit(
            coefficients=fixed,
            standard_errors=np.sqrt(np.diag(np.linalg.inv(curvature.schur))[curvature.shared :]),
            locality_effects=local.reshape(-1, 2),
            group_effects=group.reshape(-1, 2),
            variances=np.where(self.variances > 100 * ZERO_VARIANCE, self.variances, 0.0),
            log_mean=self.log_mean,
            effective_parameters=learned + fixed.size,
        )


def fit(cells: Cells, dispersion: float = 1.0, max_iterations: int = MAX_ITERATIONS) -> Fit:
    """Maximize the Laplace likelihood. `dispersion` divides the counts' log likelihood.

    Localities and groups are numbered from zero without gaps. Where time is all zero, the model
    has no slopes.
    """
    if not cells.counts.lower.any():
        raise ConvergenceError("no published count is above zero")
    try:
        with np.errstate(over="raise", invalid="raise", divide="raise"):
            return _Search(cells, dispersion).run(max_iterations)
    except (FloatingPointError, np.linalg.LinAlgError) as error:
        raise ConvergenceError(str(error)) from error
